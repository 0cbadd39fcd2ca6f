import { createHash } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundle, bundledText, lib, site } from "./bundle.js";
import { carrying, textModule, wasmModule, workerModule } from "./carried.js";
import { leaveOut, locales } from "./trimming.js";

/**
 * With a byte-order mark, which makes it UTF-8 whatever the page and the server say.
 * @param {string} name
 * @param {string} script
 */
function writeScript(name, script) {
  return writeFile(join(site, name), `\ufeff${script}`);
}

/**
 * Writes a runtime for each language, and gives a version that changes with any of them.
 * @param {Record<string, string>} wasm
 */
async function buildRuntimes(wasm) {
  const ownText = 'export default () => "(" + eggRuntime + ")()"';
  const carried = carrying({ ...wasm, "egg:worker-source": ownText });
  const hash = createHash("sha256");
  for (const locale of locales) {
    const script = await bundledText("web/element/live/script.ts", {
      plugins: [carried, leaveOut],
    });
    await writeScript(`egg-runtime-${locale}.js`, `(function eggRuntime(){${script}})()`);
    hash.update(script);
  }
  return hash.digest("hex").slice(0, 8);
}

/** @param {string} version */
async function buildLoader(version) {
  const plugins = [carrying({ "egg:runtime-version": textModule(version) })];
  await writeScript("egg-playground.js", await bundledText("web/element/loader.ts", { plugins }));
}

/**
 * Another bundler will rewrite this code, so its worker is a string that none can touch.
 * @param {Record<string, string>} wasm
 */
async function buildPackageEntry(wasm) {
  const worker = await workerModule("web/runner/pool-worker.ts");
  await bundle({
    entryPoints: { element: "web/element/index.ts" },
    plugins: [carrying({ ...wasm, "egg:worker-source": worker }), leaveOut],
    splitting: true,
    chunkNames: "element-[name]",
    outdir: lib,
  });
}

export async function buildElement() {
  const wasm = { "egg:deflated-wasm": await wasmModule("build/egg.wasm") };
  await buildLoader(await buildRuntimes(wasm));
  await buildPackageEntry(wasm);
}
