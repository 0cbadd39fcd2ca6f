/** egg-runtime-LOCALE.js. Its own text is also its workers' script, so that the library is sent once. */

import { serveWorker } from "../../runner/ports.js";
import { LiveCell } from "./live-cell.js";

if (typeof document === "undefined") serveWorker();
// The loader finds it on the script's tag, and so needs no global.
else Object.assign(document.currentScript ?? {}, { runtime: LiveCell });
