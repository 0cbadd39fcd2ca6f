/** Where this page gets Egg from: files beside it, under whatever path it is hosted. */

import { createEgg } from "../../wasm/library/egg.js";
import type { Egg } from "../../wasm/library/types.js";
import { loadScript } from "../dom/script.js";
import type { carried } from "../runner/carried.js";
import { Runner } from "../runner/runner.js";

let downloaded: Promise<ArrayBuffer> | undefined;
let offline: typeof carried | undefined;

async function download(): Promise<ArrayBuffer> {
  if (location.protocol === "file:") {
    offline = await loadScript<typeof carried>("offline.js");
    return offline.wasm();
  }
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
  return new Runner({ wasm, startWorker: () => offline?.startWorker() ?? new Worker("worker.js") });
}
