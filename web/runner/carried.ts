/** The wasm and the worker as a script carries them, needing no network. */

import deflatedWasm from "egg:deflated-wasm";
import workerSource from "egg:worker-source";
import { unpackWasm, workerFrom } from "./unpacking.js";

export const carried = {
  wasm: () => unpackWasm(deflatedWasm),
  startWorker: () => workerFrom(workerSource),
};
