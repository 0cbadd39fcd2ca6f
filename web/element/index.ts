/** The package's `egg-playground/element`. Importing it defines the element, except on a server. */

/// <reference path="../modules.d.ts" />

import { upgradeBlocks } from "./blocks.js";
import { defineElement } from "./define.js";

export type * from "./types.js";

if (typeof customElements !== "undefined") {
  defineElement({
    cells: new Map(),
    loadRuntime: async () => (await import("./live/live-cell.js")).LiveCell,
  });
  upgradeBlocks();
}
