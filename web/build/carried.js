/** The `egg:` imports that web/modules.d.ts describes. */

import { readFile } from "node:fs/promises";
import { deflateSync } from "node:zlib";
import { bundledText } from "./bundle.js";

/** @param {unknown} value */
export const valueModule = (value) => `export default ${JSON.stringify(value)}`;

/** @param {string} file */
export async function wasmModule(file) {
  // Base64 of the plain bytes would gzip a third larger.
  return valueModule(deflateSync(await readFile(file), { level: 9 }).toString("base64"));
}

/** @param {string} entryPoint */
export async function workerModule(entryPoint) {
  return valueModule(await bundledText(entryPoint));
}

/**
 * @param {Record<string, string>} modules The source of each, but for the style sheets.
 * @returns {import("esbuild").Plugin}
 */
export function carrying(modules) {
  return {
    name: "carried",
    setup(bundler) {
      bundler.onResolve({ filter: /^egg:/ }, ({ path }) => ({ path, namespace: "egg" }));
      bundler.onLoad({ filter: /./, namespace: "egg" }, async ({ path }) => {
        const [, sheet] = path.split("egg:styles/");
        return { contents: sheet ? valueModule(await bundledText(sheet)) : modules[path] };
      });
    },
  };
}
