/** How all that a cell needs is kept within its size: it carries only what it can use. */

import { relative, sep } from "node:path";
import { importSource } from "./bundle.js";

/** @import { Plugin } from "esbuild" */

/** @type {{ locales: string[] }} */
export const { locales } = await importSource("wasm/locales/locale.ts");

/** The modules that no cell uses, and what stands in their place. @type {Record<string, string>} */
const standIns = {
  "web/editor/aids.ts": "export const aids = () => [];",
  "web/listing/listing-view.ts": "export let ListingView;",
  "wasm/library/compiled.ts": "export let compiled, refuseLimits;",
};

/** @type {Plugin} */
export const leaveOut = {
  name: "leave-out",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const contents = standIns[relative(".", path).replaceAll(sep, "/")];
      return contents ? { contents } : undefined;
    });
  },
};
