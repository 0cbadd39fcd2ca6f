import { createHash } from "node:crypto";
import { copyFile, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundle, bundledText, importSource, lib, site } from "./bundle.js";
import { carrying, valueModule, wasmModule, workerModule } from "./carried.js";

/** @import { Plugin } from "esbuild" */

/** @type {{ locales: string[] }} */
const { locales } = await importSource("wasm/locales/locale.ts");

const laterParts = {
  "egg-book.js": "web/element/book/script.ts",
  "egg-worker.js": "web/element/live/worker-script.ts",
};

/**
 * With a byte-order mark, which makes it UTF-8 whatever the page and the server say.
 * @param {string} name
 * @param {string} script
 */
function writeScript(name, script) {
  return writeFile(join(site, name), `\ufeff${script}`);
}

/**
 * Writes the scripts that the loader fetches, and gives a version that changes with any of them.
 * @param {Plugin} carried
 */
async function buildLaterParts(carried) {
  const hash = createHash("sha256");
  for (const [name, entryPoint] of Object.entries(laterParts)) {
    const script = await bundledText(entryPoint, { plugins: [carried] });
    await writeScript(name, script);
    hash.update(script);
  }
  for (const locale of locales) {
    const contents = `
      import { library } from "./wasm/locales/${locale}/library.ts";
      import { page } from "./web/locales/${locale}/page.ts";
      import { offerRuntime } from "./web/element/live/script.ts";
      offerRuntime("${locale}", page, library);`;
    const { outputFiles = [] } = await bundle({
      stdin: { contents, resolveDir: "." },
      plugins: [carried],
      format: "iife",
      write: false,
    });
    const script = outputFiles.map(({ text }) => text).join("");
    await writeScript(`egg-runtime-${locale}.js`, script);
    hash.update(script);
  }
  return hash.digest("hex").slice(0, 8);
}

/** @param {string} version */
async function buildLoader(version) {
  const plugins = [carrying({ "egg:runtime-version": valueModule(version) })];
  await writeScript("egg-playground.js", await bundledText("web/element/loader.ts", { plugins }));
}

/** A sandboxed frame has no origin, so it can load only classic scripts without CORS. */
async function buildFramePage() {
  await writeScript("embed.js", await bundledText("web/pages/frame/main.ts"));
  await bundle({ entryPoints: ["web/pages/frame/embed.css"], outdir: site });
  await copyFile("web/pages/frame/embed.html", join(site, "embed.html"));
}

/** @param {Plugin} carried */
async function buildPackageEntry(carried) {
  for (const file of await readdir(lib)) {
    if (file.startsWith("element-")) await rm(join(lib, file));
  }
  await bundle({
    entryPoints: { element: "web/element/index.ts" },
    plugins: [carried],
    splitting: true,
    chunkNames: "element-[name]-[hash]",
    outdir: lib,
  });
}

export async function buildElement() {
  const carried = carrying({
    "egg:deflated-wasm": await wasmModule("build/egg.wasm"),
    "egg:worker-source": await workerModule("web/runner/pool-worker.ts"),
  });
  await buildLoader(await buildLaterParts(carried));
  await buildFramePage();
  await buildPackageEntry(carried);
}
