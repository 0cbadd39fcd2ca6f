/** egg-engine.js: the wasm and the workers' script as texts, which need no CORS or MIME type. */

export { default as deflatedWasm } from "egg:text/build/egg.wasm";
export { default as workerSource } from "egg:text/web/runner/worker.ts";
