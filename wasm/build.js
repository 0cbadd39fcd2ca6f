/** Bundles the library and the command line into dist/lib. */

import { copyFile, mkdir, readFile } from "node:fs/promises";
import { build } from "esbuild";

const WASM = "build/egg.wasm";

/** @type {import("esbuild").Plugin} */
const carriedWasm = {
  name: "carried-wasm",
  setup(bundler) {
    bundler.onResolve({ filter: /^egg:wasm$/ }, () => ({ path: "wasm-bytes", namespace: "egg" }));
    bundler.onLoad({ filter: /./, namespace: "egg" }, async () => ({
      contents: await readFile(WASM),
      loader: "base64",
    }));
  },
};

await mkdir("dist/lib", { recursive: true });
await copyFile(WASM, "dist/lib/egg.wasm");
await build({
  entryPoints: { index: "wasm/index.ts" },
  outdir: "dist/lib",
  chunkNames: "[name]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  charset: "utf8",
  plugins: [carriedWasm],
});
