// What one input leaves for the next.

import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, outcomeOf } from "../support/egg.js";

test("an input that is cut short leaves its later names unbound, even for its own functions", () => {
  const source = "do(define(f, fun(g)), define(a, 0), define(b, 0), define(g, 1))";
  const seen = new Set();
  for (let steps = 8; steps <= 20; steps++) {
    const session = egg.session({ limits: { steps } });
    outcomeOf(() => session.run(source));
    const { value, message } = outcomeOf(() => session.run("f()"));
    seen.add(value ?? message);
    session.dispose();
  }
  assert.deepEqual([...seen], ["Undefined binding: g", "1"]);
});
