import { readFile } from "node:fs/promises";
import { deflateSync } from "node:zlib";
import { buildParserFile } from "@lezer/generator";
import { build } from "esbuild";

/** @import { BuildOptions, Plugin, StdinOptions } from "esbuild" */

export const site = "dist/site";
export const lib = "dist/lib";

/** @type {Record<string, string>} */
export const oldestBrowsers = JSON.parse(
  await readFile("web/shared/dom/oldest-browsers.json", "utf8"),
);

const targets = Object.entries(oldestBrowsers).map(
  ([name, version]) => name.toLowerCase() + version,
);

/** Every source file that has gone into a bundle, for the notices. @type {Set<string>} */
export const bundledFiles = new Set();

/** Turns an imported Lezer grammar into its parser and its terms. @type {Plugin} */
const grammars = {
  name: "lezer",
  setup(bundler) {
    bundler.onLoad({ filter: /\.grammar$/ }, async ({ path }) => {
      const { parser, terms } = buildParserFile(await readFile(path, "utf8"), { fileName: path });
      return { contents: `${terms}\n${parser}` };
    });
  },
};

/** Supplies `egg:text/PATH`, which web/modules.d.ts describes. @type {Plugin} */
const texts = {
  name: "texts",
  setup(bundler) {
    bundler.onResolve({ filter: /^egg:text\// }, ({ path }) => ({
      path: path.slice("egg:text/".length),
      namespace: "text",
    }));
    bundler.onLoad({ filter: /./, namespace: "text" }, async ({ path }) => ({
      // Base64 of the plain bytes would gzip a third larger.
      contents: path.endsWith(".wasm")
        ? deflateSync(await readFile(path), { level: 9 }).toString("base64")
        : await bundledText(path),
      loader: "text",
    }));
  },
};

/**
 * Bundles for browsers, with the settings that all our bundles share.
 * @param {BuildOptions} options
 */
export async function bundle(options) {
  const result = await build({
    bundle: true,
    minify: true,
    format: "esm",
    target: ["es2022", ...targets],
    charset: "utf8",
    legalComments: "none",
    logLevel: "warning",
    loader: { ".egg": "text" },
    ...options,
    plugins: [grammars, texts],
    metafile: true,
  });
  for (const file of Object.keys(result.metafile.inputs)) bundledFiles.add(file);
  return result;
}

/**
 * One script or style sheet with all that it imports.
 * @param {string | StdinOptions} entry
 * @param {BuildOptions} [options]
 * @returns {Promise<string>}
 */
export async function bundledText(entry, options) {
  const input = typeof entry === "string" ? { entryPoints: [entry] } : { stdin: entry };
  const { outputFiles = [] } = await bundle({ format: "iife", write: false, ...input, ...options });
  return outputFiles.map(({ text }) => text.trim()).join("");
}

/**
 * Imports a TypeScript module into Node, by its path from the top of the repository.
 * @param {string} path
 */
export async function importSource(path) {
  const text = await bundledText(path, { format: "esm", minify: false });
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}
