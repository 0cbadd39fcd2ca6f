import { loadEgg } from "egg-playground";

/**
 * A new Egg, and the size of its first wasm instance's memory, which never shrinks.
 * `collectAlways` has the core collect at every allocation, which the library never asks for.
 */
export async function loadWatchedEgg({ collectAlways = false } = {}) {
  const { Instance } = WebAssembly;
  let memory;
  class Watched {
    constructor(...args) {
      const { exports } = new Instance(...args);
      memory ??= exports.memory;
      this.exports = {
        ...exports,
        create: (...options) => exports.create(...options, collectAlways),
      };
    }
  }
  WebAssembly.Instance = Watched;
  const egg = await loadEgg().finally(() => {
    WebAssembly.Instance = Instance;
  });
  // A trace makes an instance of its own.
  function trace(...args) {
    WebAssembly.Instance = Watched;
    try {
      return egg.trace(...args);
    } finally {
      WebAssembly.Instance = Instance;
    }
  }
  return { egg: { ...egg, trace }, wasmBytes: () => memory.buffer.byteLength };
}

/** Calls `action` at each of the last depths before JavaScript's stack ends, until it returns. */
export function fromTheEndOfTheStack(action, framesPerTry = 40) {
  let skipped = 0;
  function descend() {
    try {
      return descend();
    } catch (error) {
      if (error.name !== "RangeError" || skipped++ % framesPerTry !== 0) throw error;
      return action();
    }
  }
  return descend();
}
