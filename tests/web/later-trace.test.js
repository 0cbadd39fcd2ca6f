import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { egg } from "../support/egg.js";

const { traceInScope } = await importSource("web/runner/later-trace.ts");
const { isInProgram } = await importSource("web/runner/protocol.ts");

function stepsOf(t, subject, extras) {
  const trace = traceInScope(egg, { earlier: [], ...subject }, { extras, print() {} });
  t.after(() => trace.dispose());
  return { trace, steps: Array.from({ length: trace.length }, (_, n) => trace.at(n)) };
}

for (const extras of [false, true]) {
  test(`an expression steps into the program's functions, extras ${extras}`, (t) => {
    const source = "do(print(0), define(scale, fun(n, *(n, factor)))) # end";
    const earlier = ["define(factor, 2)"];
    const { steps } = stepsOf(t, { earlier, source, expression: "scale(4)" }, extras);
    assert.deepEqual(
      [steps[0], steps.at(-1)].map(({ reduction }) => [reduction.focus, reduction.depth]),
      [
        ["scale(4)", 0],
        ["8", 0],
      ],
    );
    assert.deepEqual(
      steps
        .filter((step) => isInProgram(step) && step.phase === "enter")
        .map(({ from, to }) => source.slice(from, to)),
      ["*(n, factor)", "*", "n", "factor"],
    );
    assert.ok(steps.every(({ printed }) => printed === 0));
  });
}

test("an expression sees what the expressions before it have changed", (t) => {
  const source = "do(define(n, 0), define(next, fun(set(n, +(n, 1)))))";
  const { steps } = stepsOf(t, { source, preceding: ["next()", "next()"], expression: "next()" });
  assert.equal(steps.at(-1).value, "3");
});

test("the stops of a later program are numbered from its own start, without a gap or a repeat", (t) => {
  for (const source of ["x", "7", "+(x, +(1, 2))", "do(x, nope)"]) {
    const { trace, steps } = stepsOf(t, { earlier: ["define(x, +(1, 1))"], source });
    for (let stop = 0; stop <= steps.at(-1).notableBefore; stop++) {
      const index = trace.findNotable(stop) ?? trace.length - 1;
      assert.equal(steps[index].notableBefore, stop, source);
    }
    assert.ok(steps.at(-1).notableBefore > 0, source);
  }
});
