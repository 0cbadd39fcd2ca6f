// Drawing a large tree without a browser.

import { importSource } from "../../web/build/bundle.js";
import { egg } from "../support/egg.js";
import { ms, printTable } from "./timing.js";

const { treeFigure } = await importSource("wasm/figures/tree-figure.ts");
const { figures } = await importSource("wasm/locales/en/figures.ts");

const list = (count, item) =>
  `array(${Array.from({ length: count }, (_, n) => item(n)).join(",")})`;
/** Each has about `nodes` nodes. */
const shapes = {
  "short calls": (nodes) => list(nodes / 4, (n) => `+(x, ${n})`),
  "chains 100 deep": (nodes) => list(nodes / 200, () => `${"f(".repeat(100)}1${")".repeat(100)}`),
  "Persian and emoji": (nodes) => list(nodes, (n) => `"سلام 🥚 ${n}"`),
};
const drawings = {
  compact: {},
  literal: { literal: true },
  "top-down": { topDown: true },
  text: { format: "text" },
};

/** The time that the processor spent, the collector's threads included. */
function time(action) {
  const start = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

export function measure() {
  const rows = Object.entries(shapes).flatMap(([shape, sourceOf]) =>
    Object.entries(drawings).map(([drawing, options]) => {
      const [small, large] = [10_000, 100_000].map((nodes) => {
        const source = sourceOf(nodes);
        // A string is not laid out in memory until it is read.
        return time(() => Buffer.from(treeFigure(egg.outline(source), options, figures)));
      });
      return [shape, drawing, ms(large), (large / small).toFixed(1)];
    }),
  );
  printTable("Figures", ["tree", "drawing", "100,000 nodes", "÷ 10,000 nodes"], rows);
}
