// The size of egg.wasm, its start-up, and the memory of a loop that makes garbage.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { loadWatchedEgg } from "../support/memory.js";
import { ms, printTable, times } from "./timing.js";

const WASM = "dist/lib/egg.wasm";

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
      ["egg.wasm, gzipped", `${(ours / 1000).toFixed(1)} kB`],
      ["that ÷ wasmoon's", times(ours / gzipped("node_modules/wasmoon/dist/glue.wasm"))],
      ["from its bytes to a first result (median of 9 processes)", ms(starts[4])],
      ["memory after 10 million ÷ after 100,000 cycles of garbage", times(growth)],
    ],
  );
}
