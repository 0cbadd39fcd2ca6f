/** The package's entry point. */

import "./locales/every-library-text.js";
import { anObject, expectIfGiven, type Kind } from "./library/arguments.js";
import { createEgg } from "./library/egg.js";
import { describe } from "./library/host/host-failure.js";
import type { Egg } from "./library/types.js";

export { readCell } from "./library/cells/explained.js";
export type * from "./library/cells/types.js";
export { type DecodedSource, decodeSource } from "./library/decode.js";
export { EggError, type ErrorData, type ErrorName } from "./library/error.js";
export type * from "./library/types.js";

export interface LoadOptions {
  /** egg.wasm, or where to get it. By default it is the copy that the library carries. */
  wasm?: string | URL | BufferSource | WebAssembly.Module;
}

const aWasm: Kind = {
  description: "a URL, a path, bytes or a WebAssembly.Module",
  includes: (value) =>
    typeof value === "string" ||
    ArrayBuffer.isView(value) ||
    /^\[object (URL|ArrayBuffer|WebAssembly\.Module)\]$/.test(describe(value)),
};

const loadOptions: Kind = {
  description: "an object such as { wasm }",
  includes: (value) => anObject.includes(value) && !aWasm.includes(value),
};

/** A module that holds the bytes is found by Node, browsers and every bundler alike. */
async function carriedBytes(): Promise<BufferSource> {
  const binary = atob((await import("egg:wasm")).default);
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
  expectIfGiven("The options", options, loadOptions);
  const wasm = options?.wasm;
  expectIfGiven("The wasm option", wasm, aWasm);
  const isLocation = typeof wasm === "string" || wasm instanceof URL;
  try {
    if (wasm instanceof WebAssembly.Module) return createEgg(wasm);
    const bytes = isLocation
      ? await fetchBytes(wasm)
      : ((wasm as BufferSource) ?? (await carriedBytes()));
    return createEgg(await WebAssembly.compile(bytes));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new Error(`Could not load egg.wasm${isLocation ? ` from ${wasm}` : ""}: ${reason}`, {
      cause,
    });
  }
}
