/** The wasm and the workers, for every page and cell, out of egg-engine.js. */

import { loadPart, withTrust } from "../shared/dom/script.js";

export type PackedEngine = typeof import("./packed-engine.js");

export const loadEngine = () => loadPart<PackedEngine>("egg-engine.js");

/** A worker that the browser has neither started nor refused by then counts as refused. */
const patienceMilliseconds = 20_000;

let workerAddress: string | undefined;

export function wasmOf({ deflatedWasm }: PackedEngine): Promise<ArrayBuffer> {
  const binary = atob(deflatedWasm);
  const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).arrayBuffer();
}

/** A policy that forbids the worker either throws, or fails it before its first message. */
export function workerAt(address: string): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = withTrust(address, (trusted) => new Worker(trusted));
    const fail = (event?: ErrorEvent) => {
      event?.preventDefault();
      clearTimeout(timer);
      worker.terminate();
      reject(event?.message ?? address.split("?")[0]);
    };
    const timer = setTimeout(fail, patienceMilliseconds);
    worker.onerror = fail;
    worker.onmessage = () => {
      clearTimeout(timer);
      resolve(worker);
    };
  });
}

/** It starts from a blob, so the script may be from another origin, and the network gone. */
export function workerOf({ workerSource }: PackedEngine): Promise<Worker> {
  workerAddress ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  return workerAt(workerAddress);
}
