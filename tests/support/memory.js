import { loadEgg } from "egg-playground";

/** A new Egg, and the size of its first wasm instance's memory, which never shrinks. */
export async function loadWatchedEgg() {
  const { Instance } = WebAssembly;
  let memory;
  WebAssembly.Instance = class extends Instance {
    constructor(...args) {
      super(...args);
      memory = this.exports.memory;
    }
  };
  try {
    return { egg: await loadEgg(), wasmBytes: () => memory.buffer.byteLength };
  } finally {
    WebAssembly.Instance = Instance;
  }
}
