// Usage: node tests/fuzz/corpus.js FOLDER. Writes the inputs that libFuzzer starts from.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mistakes } from "../programs/mistakes.js";
import { conformance } from "../support/egg.js";
import { randomProgram } from "../support/random-programs.js";

const folder = process.argv[2];
const random = Array.from({ length: 100 }, (_, seed) => randomProgram(seed));
mkdirSync(folder, { recursive: true });
for (const [index, { source }] of [...conformance, ...mistakes, ...random].entries()) {
  writeFileSync(join(folder, `seed-${index}`), source);
}
