/** The package's entry point. */

import embeddedWasm from "egg:wasm";
import "./locales/every-library-text.js";
import { expectIfGiven, type Kind } from "./library/arguments.js";
import { createEgg } from "./library/egg.js";
import { describe } from "./library/host/host-failure.js";
import type { Egg } from "./library/types.js";

export { readCell } from "./library/cells/explained.js";
export type * from "./library/cells/types.js";
export { type DecodedSource, decodeSource } from "./library/decode.js";
export { EggError, type ErrorData, type ErrorName } from "./library/error.js";
export type * from "./library/types.js";

export interface LoadOptions {
  /**
   * egg.wasm as bytes or a `WebAssembly.Module`, or its URL or path. By default it is the copy that
   * the library carries. The type names none of those, as they exist only with the DOM's types.
   */
  wasm?: string | object;
}

const aWasm: Kind = {
  description: "a URL, a path, bytes or a WebAssembly.Module",
  includes: (value) =>
    typeof value === "string" ||
    ArrayBuffer.isView(value) ||
    /^\[object (URL|ArrayBuffer|WebAssembly\.Module)\]$/.test(describe(value)),
};

/**
 * Bytes in the module itself are found by Node, browsers and every bundler alike. Even a dynamic
 * import would not do: Vite cannot split the code of a worker.
 */
function embeddedBytes(): BufferSource {
  const binary = atob(embeddedWasm);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

async function fetchBytes(location: string | URL): Promise<BufferSource> {
  const isInNode = typeof process === "object" && process.versions?.node !== undefined;
  if (isInNode && !/^(https?|data|blob):/.test(String(location))) {
    // Named in a variable, so that a bundler for browsers does not look for it.
    const name = "node:fs/promises";
    const { readFile } = await import(/* webpackIgnore: true */ /* @vite-ignore */ name);
    return readFile(String(location).startsWith("file:") ? new URL(location) : location);
  }
  const response = await fetch(location);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

export async function loadEgg(options?: LoadOptions): Promise<Egg> {
  const wasm = options?.wasm;
  expectIfGiven("The wasm option", wasm, aWasm);
  const isLocation = typeof wasm === "string" || wasm instanceof URL;
  try {
    if (wasm instanceof WebAssembly.Module) return createEgg(wasm);
    const bytes = isLocation ? await fetchBytes(wasm) : ((wasm as BufferSource) ?? embeddedBytes());
    return createEgg(await WebAssembly.compile(bytes));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new Error(`Could not load egg.wasm${isLocation ? ` from ${wasm}` : ""}: ${reason}`, {
      cause,
    });
  }
}
