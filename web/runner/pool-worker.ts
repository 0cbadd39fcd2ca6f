import { serveWorker } from "./ports.js";

serveWorker();
