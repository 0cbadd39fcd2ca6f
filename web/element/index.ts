/** The package's `egg-playground/element`. Importing it defines the element, except on a server. */

/// <reference path="../modules.d.ts" />

import { Blocks } from "./blocks.js";
import { defineElement } from "./define.js";

export type * from "./types.js";

if (typeof customElements !== "undefined") {
  defineElement({
    loadWorker: async () => ({ source: (await import("egg:worker-source")).default }),
    async loadRuntime(locale) {
      const { loadPageText } = await import("../locales/load-page-text.js");
      const [{ LiveCell }] = await Promise.all([
        import("./live/live-cell.js"),
        loadPageText(locale),
        import("../../wasm/locales/every-library-text.js"),
      ]);
      return LiveCell;
    },
  });
  new Blocks();
}
