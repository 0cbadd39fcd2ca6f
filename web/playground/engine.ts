/** Where this page gets Egg from: files beside it, under whatever path it is hosted. */

import { createEgg } from "../../wasm/library/egg.js";
import type { Egg } from "../../wasm/library/types.js";
import { Runner } from "../runner/runner.js";

let downloaded: Promise<ArrayBuffer> | undefined;

async function download(): Promise<ArrayBuffer> {
  const response = await fetch("egg.wasm");
  if (!response.ok) throw new Error(`egg.wasm: HTTP ${response.status}`);
  const bytes = await response.arrayBuffer();
  if (!WebAssembly.validate(bytes)) throw new Error("egg.wasm: not WebAssembly");
  return bytes;
}

/** Downloads once, or again after a failure. */
function wasm(): Promise<ArrayBuffer> {
  downloaded ??= download().catch((fault) => {
    downloaded = undefined;
    throw fault;
  });
  return downloaded;
}

export async function loadEgg(): Promise<Egg> {
  return createEgg(await WebAssembly.compile(await wasm()));
}

export function createRunner(): Runner {
  return new Runner({ wasm, startWorker: () => new Worker("worker.js") });
}
