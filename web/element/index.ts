/** The package's `egg-playground/element`. Importing it defines the element, except on a server. */

/// <reference path="../modules.d.ts" />

import { defineElement } from "./define.js";
import { Blocks } from "./hosts/blocks.js";

export type * from "./types.js";

if (typeof customElements !== "undefined") {
  const loadEngine = () => import("../runner/packed-engine.js");
  defineElement({
    loadEngine,
    async loadRuntime(locale) {
      const [{ LiveCell, addTexts }, texts] = await Promise.all([
        import("./live/runtime.js"),
        // The bundler takes in every folder that matches.
        import(`../locales/${locale}/texts.ts`),
        loadEngine(),
      ]);
      addTexts(locale, texts);
      return LiveCell;
    },
  });
  new Blocks();
}
