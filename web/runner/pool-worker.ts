import "../../wasm/locales/every-library-text.js";
import { serveWorker } from "./ports.js";

serveWorker();
