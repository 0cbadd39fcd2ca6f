import assert from "node:assert/strict";
import { test } from "node:test";
import { manyMistakes } from "../programs/many-mistakes.js";
import { egg as library, outcome } from "../support/egg.js";
import { Random } from "../support/random.js";
import { randomProgram } from "../support/random-programs.js";
import { applyFix, programsIn, slipKinds, slipsIn } from "../support/slips.js";
import { egg, file, read } from "./support.js";

const fixed = (source) => egg(["check", "--fix", "-"], source).stdout;

test("--fix mends every one of a great many mistakes", () => {
  for (const kind of ["one typo", "different typos", "missing commas and typos"]) {
    const { written, meant } = manyMistakes(kind, 1100);
    assert.ok(fixed(written) === meant, kind);
  }
});

test("--fix mends a name in code that may never run, but leaves code that does not fail", () => {
  assert.equal(fixed("if(true, -(5), pritn(1))"), "if(true, -(5), print(1))");
});

test("--fix leaves the lines of a cell's options alone", () => {
  const options = "#| hint: pritn('a\") // b;\n#| check: f(1 2) => “3”\n";
  assert.equal(
    fixed(`${options}pritn('a')\n#| late: 1\nprint("b)`),
    `${options}do(\n  print("a"),\n#| late: 1\n  print("b"))`,
  );
});

/** Programs with a slip or a moved `)`, in code that runs and in code that does not. */
function* damagedPrograms(random) {
  const programs = programsIn("tests/programs/working");
  for (let seed = 0; seed < 150; seed++) programs.push(randomProgram(seed).source);
  for (const program of programs) {
    const slip = (source, kind) => slipsIn(source, kind, 1, random).reduce(applyFix, source);
    yield program;
    for (let round = 0; round < 4; round++) {
      const moved = slip(slip(program, "delete )"), "add )");
      for (const source of [moved, slip(program, random.pick(slipKinds))]) {
        yield source;
        yield `do(define(unused, fun(${source}\n)), print("ok"))`;
        yield `if(false, ${source}\n, print("ok"))`;
      }
    }
  }
}

test("--fix never changes what a program that runs to its end does", () => {
  const run = (source) => outcome(source, { limits: { steps: 100_000 } });
  const sources = [
    'do(define(f, fun(q, q)), define(k, fun(k(1, f(k(1, 2))))), print("ok"))',
    "print(-(5))",
    "do(define(a, 1), define(a\u200b, 2), print(a))",
    ...[...damagedPrograms(new Random(5))].filter(
      (source) => !run(source).error && library.check(source).some(({ fix }) => fix),
    ),
  ];
  const names = sources.map((source, at) => file(`runs/${at}.egg`, source));
  egg(["check", "--fix", ...names]);
  const results = names.map((name) => read(name, "utf8"));
  assert.ok(results.filter((result, at) => result !== sources[at]).length > 100);
  for (const [at, result] of results.entries()) {
    assert.deepEqual(run(result), run(sources[at]), sources[at]);
  }
});
