/**
 * Where cells get Egg from. The script carries the wasm and the worker, so neither needs a path,
 * a MIME type, a CORS header or a network.
 */

import deflatedWasm from "egg:deflated-wasm";
import workerSource from "egg:worker-source";
import { createEgg } from "../../../wasm/library/egg.js";
import type { Egg } from "../../../wasm/library/types.js";
import { Pool } from "../../runner/pool.js";
import { reasonOf } from "../../runner/protocol.js";
import { Runner } from "../../runner/runner.js";

let loaded: Promise<{ wasm: ArrayBuffer; egg: Egg }> | undefined;
let workerAddress: string | undefined;

const pool = new Pool(() => {
  workerAddress ??= URL.createObjectURL(new Blob([workerSource()], { type: "text/javascript" }));
  return new Worker(workerAddress);
});

async function unpack() {
  const bytes = Uint8Array.from(atob(deflatedWasm), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const wasm = await new Response(stream).arrayBuffer();
  return { wasm, egg: createEgg(await WebAssembly.compile(wasm)) };
}

/** `forbidden` words the failure where the page's policy allows no WebAssembly. */
export function createEngine(forbidden: () => string) {
  async function load() {
    loaded ??= unpack();
    return loaded.catch((fault) => {
      loaded = undefined;
      throw /CSP|Content Security/i.test(reasonOf(fault)) ? new Error(forbidden()) : fault;
    });
  }
  return {
    loadEgg: async () => (await load()).egg,
    runner: new Runner({
      wasm: async () => (await load()).wasm,
      startWorker: () => pool.connect(),
    }),
  };
}
