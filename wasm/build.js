/** Bundles the library and the command line into dist/lib. */

import { chmod, copyFile, mkdir, readdir, readFile, rm } from "node:fs/promises";
import { build } from "esbuild";

const WASM = "build/egg.wasm";

/** @type {import("esbuild").Plugin} */
const embeddedWasm = {
  name: "embedded-wasm",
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
for (const name of await readdir("dist/lib")) {
  if (name.startsWith("cli-")) await rm(`dist/lib/${name}`);
}

/** The command line uses the library that is beside it. @type {import("esbuild").Plugin} */
const sharedLibrary = {
  name: "shared-library",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({
      path: "./index.js",
      external: true,
    }));
  },
};

/** @type {import("esbuild").BuildOptions} */
const shared = {
  outdir: "dist/lib",
  bundle: true,
  format: "esm",
  target: "es2022",
  charset: "utf8",
};

await build({
  ...shared,
  entryPoints: { index: "wasm/index.ts" },
  platform: "neutral",
  plugins: [embeddedWasm],
});
await build({
  ...shared,
  entryPoints: { cli: "wasm/cli/main.ts", "verify-process": "wasm/cli/verify-process.ts" },
  // So that a run does not wait for the Markdown parser, or for what only verify needs.
  splitting: true,
  chunkNames: "cli-[name]-[hash]",
  banner: { js: "#!/usr/bin/env node" },
  platform: "node",
  plugins: [sharedLibrary],
});
await chmod("dist/lib/cli.js", 0o755);
