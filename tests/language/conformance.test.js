import assert from "node:assert/strict";
import { test } from "node:test";
import { conformance, egg, outcome, outcomeOf, standAloneOutcome } from "../support/egg.js";
import { Model } from "../support/model.js";

function inSession(source, engine) {
  return outcomeOf((print) => {
    const session = egg.session({ engine, print });
    try {
      return session.run(source);
    } finally {
      session.dispose();
    }
  });
}

const ways = {
  "the interpreter": (source) => outcome(source),
  "the interpreter, counting steps": (source) => outcome(source, { limits: { steps: 1e9 } }),
  "an interpreted session": (source) => inSession(source, "interpreter"),
  "the compiled engine": (source) => outcome(source, { engine: "compiled" }),
  "a compiled session": (source) => inSession(source, "compiled"),
  "a stand-alone program": standAloneOutcome,
  "the tests' model": (source) => outcomeOf((print) => new Model({ print }).run(source)),
};

for (const { group, name, source, output, value, error, message = "" } of conformance) {
  test(`${group}: ${name}`, () => {
    for (const [way, run] of Object.entries(ways)) {
      const actual = run(source);
      assert.deepEqual(
        [actual.output, actual.value, actual.error, actual.message?.slice(0, message.length) ?? ""],
        [output, value, error, message],
        `${way} gave ${JSON.stringify(actual)}`,
      );
    }
  });
}
