// The worker's side of stepping, driven through its messages.

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { egg } from "../support/egg.js";

const { createHost } = await importSource("web/runner/host.ts");
const { isInProgram } = await importSource("web/runner/protocol.ts");

/** Gives the function that calls a new host. */
async function openHost(t) {
  const waiting = [];
  const handle = createHost(
    ({ id, result, reason }) => waiting[id ?? waiting.length - 1](result ?? reason),
    async () => egg,
  );
  const call = (method, ...args) =>
    new Promise((resolve) => handle({ id: waiting.push(resolve) - 1, method, args }));
  await call("load");
  t.after(() => call("close"));
  return call;
}

async function stepsOf(t, subject, extras) {
  const call = await openHost(t);
  const { length } = await call("openTrace", { earlier: [], ...subject }, { extras });
  const steps = await Promise.all(Array.from({ length }, (_, n) => call("stepAt", n)));
  return { call, steps };
}

for (const extras of [false, true]) {
  test(`an expression steps into the program's functions, extras ${extras}`, async (t) => {
    const source = "do(print(0), define(scale, fun(n, *(n, factor)))) # end";
    const earlier = ["define(factor, 2)"];
    const { steps } = await stepsOf(t, { earlier, source, expression: "scale(4)" }, extras);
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

test("an expression sees what the expressions before it have changed", async (t) => {
  const source = "do(define(n, 0), define(next, fun(set(n, +(n, 1)))))";
  const { steps } = await stepsOf(t, {
    source,
    preceding: ["next()", "next()"],
    expression: "next()",
  });
  assert.equal(steps.at(-1).value, "3");
});

test("the stops of a later program are numbered from its own start, without a gap or a repeat", async (t) => {
  for (const source of ["x", "7", "+(x, +(1, 2))", "do(x, nope)"]) {
    const { call, steps } = await stepsOf(t, { earlier: ["define(x, +(1, 1))"], source });
    for (let stop = 0; stop <= steps.at(-1).notableBefore; stop++) {
      const index = (await call("findNotableStep", stop)) ?? steps.length - 1;
      assert.equal(steps[index].notableBefore, stop, source);
    }
    assert.ok(steps.at(-1).notableBefore > 0, source);
  }
});

test("a recording that is stopped gives the steps that it has", async (t) => {
  const call = await openHost(t);
  const recorded = call("openTrace", { earlier: [], source: "while(true, 0)" }, {});
  await call("stop");
  const { kind, length } = await recorded;
  assert.equal(kind, "trace");
  assert.ok(length > 0 && length < 50_000_000, `${length}`);
});
