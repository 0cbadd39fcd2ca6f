/** egg-runtime-LOCALE.js. Its own text is also its workers' script, so that the library is sent once. */

import { handOver } from "../../dom/script.js";
import { serveWorker } from "../../runner/ports.js";
import { LiveCell } from "./live-cell.js";

if (typeof document === "undefined") serveWorker();
else handOver(LiveCell);
