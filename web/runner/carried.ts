/** The wasm and the worker as a script carries them, needing no path, MIME type or network. */

import deflatedWasm from "egg:deflated-wasm";
import workerSource from "egg:worker-source";

let workerAddress: string | undefined;

export const carried = {
  wasm(): Promise<ArrayBuffer> {
    const bytes = Uint8Array.from(atob(deflatedWasm), (character) => character.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return new Response(stream).arrayBuffer();
  },

  startWorker(): Worker {
    workerAddress ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
    return new Worker(workerAddress);
  },
};
