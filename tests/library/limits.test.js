// Every extreme program, through every entry point, on one instance.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EggError } from "egg-playground";
import { assertOutcome, extremes } from "../programs/extremes.js";
import { egg } from "../support/egg.js";

const print = () => {};

/** What the action gives, or else the RangeError that it throws. */
function attempt(action) {
  try {
    return { result: action() };
  } catch (error) {
    if (!(error instanceof EggError) || error.name !== "RangeError") throw error;
    return { error };
  } finally {
    assert.equal(egg.run("+(1, 2)"), 3);
  }
}

function assertAttempt({ result, error }, expected) {
  assertOutcome(result, error?.message, expected);
}

function runAndShow(source, engine) {
  const session = egg.session({ engine, print });
  try {
    const job = session.start(source);
    job.advance(Infinity);
    return job.show(200);
  } finally {
    session.dispose();
  }
}

function traceToEnd(source) {
  const trace = egg.trace(source, { print, limits: { steps: 2e8 } });
  try {
    trace.at(trace.length >> 1);
    const { value } = trace.at(trace.length - 1);
    if (trace.error) throw trace.error;
    return value;
  } finally {
    trace.dispose();
  }
}

for (const [name, expected] of Object.entries(extremes)) {
  test(name, async (t) => {
    const source = expected.make();
    for (const engine of expected.isUnboundedWhenCompiled
      ? ["interpreter"]
      : ["interpreter", "compiled"]) {
      await t.test(engine, () => {
        const shown = attempt(() => runAndShow(source, engine));
        const returned = attempt(() => egg.run(source, { engine, print }));
        const excuse = engine === "compiled" && expected.compiled;
        assertAttempt(shown, excuse && shown.error ? { limit: excuse } : expected);
        if (returned.error) assertAttempt(returned, { limit: excuse || expected.limit });
        else assert.equal(expected.limit, undefined);
      });
    }
    await t.test("trace", () =>
      assertAttempt(
        attempt(() => traceToEnd(source)),
        expected,
      ),
    );
    await t.test("tools", () => {
      const refusal = attempt(() => egg.parse(source)).error?.message;
      const errors = egg.check(source).filter(({ severity }) => severity === "error");
      assert.deepEqual(
        errors.map(({ message }) => message),
        refusal ? [refusal] : [],
      );
      for (const tool of [
        egg.format,
        egg.compile,
        egg.outline,
        (text) => egg.listing(text, "bytecode"),
      ]) {
        assert.equal(attempt(() => tool(source)).error?.message, refusal);
      }
    });
  });
}

test("deep and shared arrays come back to JavaScript whole", () => {
  for (const engine of ["interpreter", "compiled"]) {
    let depth = 0;
    const list = egg.run(extremes["a million-deep list, returned"].make(), { engine });
    for (let at = list; Array.isArray(at); at = at[0]) depth++;
    assert.equal(depth, 1_000_000);
    const shared = egg.run(extremes["a shared array, returned"].make(), { engine });
    assert.equal(shared[0], shared[1]);
  }
});
