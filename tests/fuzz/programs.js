// Usage: node tests/fuzz/programs.js COUNT [FIRST_SEED]
// Runs random programs on the model and both engines, until COUNT have been compared.

import { compareRuns, compareSessions, compareTraces } from "../support/differential.js";
import { randomProgram } from "../support/random-programs.js";

const [count, firstSeed = 0] = process.argv.slice(2).map(Number);
const compared = { runs: 0, sessions: 0, traces: 0 };

for (let seed = firstSeed; compared.runs < count; seed++) {
  const program = randomProgram(seed);
  try {
    if (!compareRuns(program)) continue;
    compared.runs++;
    if (seed % 4 === 0) compared.sessions += compareSessions(program);
    if (seed % 101 === 0) compared.traces += compareTraces(program);
  } catch (error) {
    console.error(`Seed ${seed} differs:\n${program.source}\n`);
    throw error;
  }
  if (compared.runs % 50_000 === 0 || compared.runs === count) console.log({ seed, ...compared });
}
