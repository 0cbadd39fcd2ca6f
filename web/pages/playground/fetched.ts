/** The wasm and the worker as files beside the page, fetched at once and then kept. */

import addresses from "egg:addresses";
import type { RunnerOptions } from "../../runner/runner.js";

async function download(address: string, options?: RequestInit): Promise<ArrayBuffer> {
  const response = await fetch(address, options);
  if (!response.ok) throw new Error(`${address.split("?")[0]}: HTTP ${response.status}`);
  return response.arrayBuffer();
}

async function downloadWasm(): Promise<ArrayBuffer> {
  const bytes = await download(addresses.wasm, { priority: "low" });
  if (!WebAssembly.validate(bytes)) throw new Error("egg.wasm: not WebAssembly");
  return bytes;
}

/**
 * Stop can end a worker, and by then the network may be gone or hold another release. So later
 * workers start from a copy, unless the site's policy forbids that.
 */
async function copyWorker(): Promise<string> {
  const script = await download(addresses.worker, { integrity: addresses.workerIntegrity });
  const blob = new Blob([script, ';postMessage("started")'], { type: "text/javascript" });
  return URL.createObjectURL(blob);
}

function startCopy(copy: string): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(copy);
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  });
}

/** Starts the download. What it gives has the bytes, and downloads again after a failure. */
export function fetchWasm(): RunnerOptions["wasm"] {
  let downloaded: Promise<ArrayBuffer> | undefined;
  function wasm(): Promise<ArrayBuffer> {
    downloaded ??= downloadWasm().catch((fault) => {
      downloaded = undefined;
      throw fault;
    });
    return downloaded;
  }
  // A failure here is reported by whoever next needs the file.
  wasm().catch(() => {});
  return wasm;
}

/** Starts the first worker. The copy for later ones waits until the wasm has come. */
export function fetchWorker(wasmArrival: Promise<unknown>): RunnerOptions["startWorker"] {
  const fromFile = () => new Worker(addresses.worker);
  let copy: string | undefined;
  let first: Worker | undefined = fromFile();
  first.onerror = () => {
    first = undefined;
  };
  wasmArrival
    .then(async () => {
      copy = await copyWorker();
    })
    .catch(() => {});

  return () => {
    const ready = first;
    first = undefined;
    return ready ?? (copy ? startCopy(copy).catch(fromFile) : fromFile());
  };
}
