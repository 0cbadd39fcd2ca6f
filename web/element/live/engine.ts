/** Where cells get Egg from: one instance and one pool of workers for them all. */

import { createEgg } from "../../../wasm/library/egg.js";
import type { Egg } from "../../../wasm/library/types.js";
import { wasmOf, workerOf } from "../../runner/engine.js";
import { Pool } from "../../runner/pool.js";
import { reasonOf } from "../../runner/protocol.js";
import { Runner } from "../../runner/runner.js";
import type { Site } from "../cell.js";

let loaded: Promise<{ wasm: ArrayBuffer; egg: Egg }> | undefined;
let pool: Pool | undefined;

async function unpack(site: Site) {
  const wasm = await wasmOf(await site.loadEngine());
  return { wasm, egg: createEgg(await WebAssembly.compile(wasm)) };
}

/** `forbidden` words the failure where the page's policy allows no WebAssembly. */
export function createEngine(site: Site, forbidden: () => string) {
  async function load() {
    loaded ??= unpack(site);
    return loaded.catch((fault) => {
      loaded = undefined;
      throw /CSP|Content Security/i.test(reasonOf(fault)) ? new Error(forbidden()) : fault;
    });
  }
  return {
    loadEgg: async () => (await load()).egg,
    runner: new Runner({
      wasm: async () => (await load()).wasm,
      startWorker: () => {
        pool ??= new Pool(() => site.loadEngine().then(workerOf));
        return pool.connect();
      },
    }),
  };
}
