// The core built natively, under AddressSanitizer and UBSan.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { misconceptions } from "../programs/meanings.js";
import { mistakes } from "../programs/mistakes.js";
import { conformance, egg, outcome } from "../support/egg.js";
import { growingProgram } from "../support/growing-programs.js";
import { randomProgram } from "../support/random-programs.js";

function drive(mode, programs) {
  const input = programs.flatMap(({ source, extras = false }) => [
    Buffer.from(new Uint32Array([source.length, extras]).buffer),
    Buffer.from(source, "utf16le"),
  ]);
  const options = { input: Buffer.concat(input), encoding: "utf8", maxBuffer: 2 ** 29 };
  return execFileSync("build/driver", [mode], options).trimEnd();
}

/** A failure is empty if there was no memory even to report it. */
function readOutcome(line) {
  const { output, value, failure } = JSON.parse(line);
  const { name, code, from } = JSON.parse(failure || '{"code":"outOfMemory"}');
  return value === undefined ? { output, error: name, from, code } : { output, value };
}

function assertSameAsWasm({ code: _code, ...native }, { source, extras }) {
  const { message: _message, to: _to, ...wasm } = outcome(source, { extras });
  assert.deepEqual({ source, ...native }, { source, ...wasm });
}

function endsSoon({ source, extras }) {
  const trace = egg.trace(source, { extras, limits: { steps: 3000, memory: 1e6 }, print() {} });
  trace.dispose();
  return trace.error?.name !== "RangeError";
}

const random = Array.from({ length: 600 }, (_, seed) => randomProgram(seed)).filter(endsSoon);
const misconceived = misconceptions.map(([source]) => ({ source, extras: true })).filter(endsSoon);
const growing = Array.from({ length: 30 }, (_, seed) => growingProgram(seed));

for (const [mode, title] of [
  ["run", "it gives what the wasm gives"],
  ["collect", "it gives the same when it collects at every allocation"],
]) {
  test(title, () => {
    const programs = [...conformance, ...mistakes, ...misconceived, ...random, ...growing];
    const lines = drive(mode, programs).split("\n");
    assert.equal(lines.length, programs.length);
    for (const [at, line] of lines.entries()) assertSameAsWasm(readOutcome(line), programs[at]);
  });
}

test("each allocation fails in turn: a clean error, and no leak", () => {
  // The time goes with the square of the allocations, so only the start of these two is taken.
  const starts = growing
    .slice(0, 2)
    .map(({ parts }) => ({ source: `do(${parts.slice(0, 12)})`, extras: true }));
  const some = misconceived.filter((_, at) => at % 8 === 0);
  const programs = [...conformance, ...mistakes, ...some, ...random.slice(0, 3), ...starts];
  const groups = drive("starve", programs).split("\n\n");
  assert.equal(groups.length, programs.length);
  for (const [at, group] of groups.entries()) {
    const starved = group.split("\n").map(readOutcome);
    const whole = starved.pop();
    assertSameAsWasm(whole, programs[at]);
    assert.ok(starved.length > 4);
    for (const { code, output } of starved) {
      assert.equal(code, "outOfMemory", programs[at].source);
      assert.deepEqual(output, whole.output.slice(0, output.length));
    }
  }
});

test("so it does while a function is evicted to the host and brought back", () => {
  assert.ok(Number(execFileSync("build/loans", { encoding: "utf8" })) > 30);
});

test("a short, seeded run of the fuzzer finds nothing", (t) => {
  const corpus = mkdtempSync(join(tmpdir(), "egg-corpus-"));
  t.after(() => rmSync(corpus, { recursive: true }));
  execFileSync(process.execPath, ["tests/fuzz/corpus.js", corpus]);
  const flags = [
    "-seed=1",
    "-runs=3000",
    "-max_len=512",
    "-verbosity=0",
    "-artifact_prefix=build/",
  ];
  assert.doesNotThrow(() => execFileSync("build/fuzzer", [corpus, ...flags], { stdio: "pipe" }));
});
