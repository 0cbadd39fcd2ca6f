// The size of egg.wasm and of what pages fetch, the start-up, and the memory of a loop that makes garbage.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { loadWatchedEgg } from "../support/memory.js";
import { ms, printTable, times } from "./timing.js";

const WASM = "dist/lib/egg.wasm";

const downloads = {
  "a page with cells, always": ["egg-playground.js"],
  "its first cell, in all": [
    "egg-playground.js",
    "egg-runtime.js",
    "egg-texts-en.js",
    "egg-engine.js",
  ],
  "the playground, until its editor": [
    "index.html",
    "playground.css",
    "start.js",
    "playground.js",
    "egg-texts-en.js",
  ],
  "then its workbench and engine": ["workbench.js", "egg-engine.js"],
};

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const startUp = `
  import { readFileSync } from "node:fs";
  import { loadEgg } from "egg-playground";
  const wasm = readFileSync("${WASM}");
  const start = performance.now();
  (await loadEgg({ wasm })).run("+(1, 2)");
  console.log(performance.now() - start);`;

const garbage = (rounds) => `do(define(n, 0), while(<(n, ${rounds}), do(
  fun(do(define(self, fun(array(self, +("cycle ", n)))), self()))(), set(n, +(n, 1)))))`;

async function memoryAfter(source) {
  const { egg, wasmBytes } = await loadWatchedEgg();
  egg.run(source);
  return wasmBytes();
}

export async function measure() {
  const gzipped = (path) => gzipSync(readFileSync(path)).length;
  const ours = gzipped(WASM);
  const starts = Array.from({ length: 9 }, () =>
    Number(execFileSync(process.execPath, ["--input-type=module", "--eval", startUp])),
  ).sort((a, b) => a - b);
  const growth = (await memoryAfter(garbage(1e7))) / (await memoryAfter(garbage(1e5)));
  printTable(
    "Footprint",
    ["what", "measured"],
    [
      ["egg.wasm, gzipped", kilobytes(ours)],
      ["that ÷ wasmoon's", times(ours / gzipped("node_modules/wasmoon/dist/glue.wasm"))],
      ["from its bytes to a first result (median of 9 processes)", ms(starts[4])],
      ["memory after 10 million ÷ after 100,000 cycles of garbage", times(growth)],
    ],
  );
  const rows = Object.entries(downloads).map(([who, files]) => [
    who,
    kilobytes(files.reduce((sum, file) => sum + gzipped(`dist/site/${file}`), 0)),
  ]);
  printTable("Downloads, in English", ["what", "gzipped"], rows);
}
