/** Where cells get Egg from: one instance and one pool of workers for them all. */

import { createEgg } from "../../../wasm/library/egg.js";
import type { Egg } from "../../../wasm/library/types.js";
import { carried } from "../../runner/carried.js";
import { Pool } from "../../runner/pool.js";
import { reasonOf } from "../../runner/protocol.js";
import { Runner } from "../../runner/runner.js";

let loaded: Promise<{ wasm: ArrayBuffer; egg: Egg }> | undefined;
const pool = new Pool(carried.startWorker);

async function unpack() {
  const wasm = await carried.wasm();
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
