import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, engines } from "../support/egg.js";

const cell = (...lines) => lines.map((line) => `#| ${line}\n`).join("");
const double = "define(double, fun(n, *(n, 2)))";

for (const engine of engines) {
  test(`${engine}: an answer is run, and then checked in its scope`, () => {
    const text = `${cell("check: double(4) => 8", "check: nope => 1", "output: 42")}0`;
    assert.deepEqual(egg.grade(text, `do(${double}, print(double(21)))`, { engine }), {
      status: "value",
      output: ["42"],
      value: "42",
      passed: false,
      checks: [
        { expected: "42", actual: "42", passed: true },
        { expression: "double(4)", expected: "8", actual: "8", passed: true },
        {
          expression: "nope",
          expected: "1",
          actual: "ReferenceError: Undefined binding: nope",
          noValue: true,
          passed: false,
        },
      ],
    });
  });
}

test("without an answer it is the cell's own program, and without checks nothing passes or fails", () => {
  assert.deepEqual(egg.grade("#| extras: true\nprint(%(7, 4))"), {
    status: "value",
    output: ["3"],
    value: "3",
  });
});

test("an answer that ends in an error, or a cell that has lost a check, does not pass", () => {
  const result = egg.grade(cell("check: double(4) => 8"), `do(${double},\n oops)`);
  assert.deepEqual([result.passed, result.checks[0].passed, result.error.line], [false, true, 2]);
  assert.equal(egg.grade(cell("check: 1 => 1", "check: 2"), "0").passed, false);
  assert.equal(egg.grade(cell("check: 1 => 1", "colour: red"), "0").passed, true);
});

test("a check can expect an error by its name, but not that of a limit on steps", () => {
  const passes = (check, options) => egg.grade(cell(`check: ${check}`), "0", options).passed;
  assert.equal(passes("set(ghost, 1) => ReferenceError"), true);
  assert.equal(passes("set(ghost, 1) => TypeError"), false);
  assert.equal(passes('"ReferenceError" => ReferenceError'), false);
  const limits = { steps: 1000, callDepth: 10 };
  assert.equal(passes("do(define(f, fun(+(1, f()))), f()) => RangeError", { limits }), true);
  assert.equal(passes("while(true, 0) => RangeError", { limits }), false);
});

test("the setup and hidden checks show nothing of themselves", () => {
  const printed = [];
  const text = cell(
    'setup: define(secret, print("s"))',
    'hidden-check: print(+(secret, mine)) => "sm"',
    'check: print("c") => "c"',
  );
  const grade = (answer) => egg.grade(text, answer, { print: (line) => printed.push(line) });
  const { output, checks, passed } = grade('define(mine, print("m"))');
  assert.deepEqual([output, printed, passed], [["m"], ["m", "c"], true]);
  assert.deepEqual(checks[0], { expected: "", actual: "", hidden: true, passed: true });
  assert.deepEqual(grade("0").checks[0], { expected: "", actual: "", hidden: true, passed: false });
  assert.deepEqual(egg.grade(cell("setup: nope"), "print(1)"), {
    status: "failed",
    output: [],
    reason: "The cell's setup failed. ReferenceError: Undefined binding: nope",
  });
});

test("the cells above run first, with their setup and extras, even if one fails", () => {
  const earlier = [`${cell("extras", "setup: define(a, 7)")}do(define(b, print(4)), oops)`];
  const { output, value } = egg.grade("print(%(a, b))", undefined, { earlier });
  assert.deepEqual([output, value], [["3"], "3"]);
});

test("output counts its leading space, and a flood keeps only its end", () => {
  const passes = (answer) => egg.grade(cell("output: |2", "    a", "   b"), answer).passed;
  assert.equal(passes('do(print("  a "), print(" b"))'), true);
  assert.equal(passes('do(print(" a"), print("b"))'), false);
  const limits = { steps: 1_000_000 };
  const flood = egg.grade(cell("output: 1"), "while(true, print(1))", { limits });
  assert.deepEqual([flood.output.length, flood.passed], [10_000, false]);
});

test("with no limit, an endless answer is stopped, and an endless check has no value", (t) => {
  let now = 0;
  t.mock.method(performance, "now", () => (now += 100));
  assert.deepEqual(egg.grade(cell("output: 1"), "while(true, 0)"), {
    status: "stopped",
    output: [],
  });
  const { checks } = egg.grade(cell("check: while(true, 0) => 1", "check: 2 => 2"), "0");
  assert.deepEqual(
    checks.map(({ actual }) => actual),
    ["No result after 5 seconds", "2"],
  );
});

test("nor can a check expect the error of a limit on time", () => {
  const text = cell("check: while(true, 0) => RangeError");
  const [{ actual, passed }] = egg.grade(text, "0", { limits: { time: 200 } }).checks;
  assert.deepEqual([/time limit/.test(actual), passed], [true, false]);
});

test("a flood does not pass for the lines that it ends with", () => {
  const blanks = 'while(<(set(n, +(n, 1)), 10000), print(""))';
  const answer = `do(define(n, 0), print("extra"), print(1), ${blanks})`;
  const { output, passed } = egg.grade(cell("output: 1"), answer);
  assert.deepEqual([output[0], passed], ["1", false]);
});

test("bail leaves out the checks after the first failure", () => {
  const text = cell("check: 1 => 1", "check: 2 => 0", "check: 3 => 3");
  const passes = (answer) => egg.grade(text, answer, { bail: true }).checks.map((it) => it.passed);
  assert.deepEqual([passes("0"), passes("nope")], [[true, false], []]);
});
