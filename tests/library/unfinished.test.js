import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { egg } from "../support/egg.js";

/** The parser met the end, or a quote that nothing closes. */
function wantsMore(text, options) {
  const { error } = egg.traceParse(text, options);
  return Boolean(error) && (error.from === text.length || text.slice(error.from, error.to) === '"');
}

test("line by line, the stand-in is unfinished exactly when the whole text is", () => {
  const unit = fc.constantFrom("f(", "f(", "(", ")", ",", ", ", "1", " ", '"', "#");
  const lines = fc.array(fc.string({ unit, maxLength: 4 }), { maxLength: 8, size: "max" });
  fc.assert(
    fc.property(lines, fc.boolean(), (rest, extras) => {
      let [text, standIn] = ["", ""];
      for (const line of ["f(", ...rest]) {
        standIn = egg.unfinished(standIn + line, { extras });
        assert.equal(standIn !== undefined, wantsMore(text + line, { extras }));
        if (standIn === undefined) break;
        text += `${line}\n`;
      }
    }),
    { numRuns: 1500, seed: 1 },
  );
});

test("the stand-in does not grow with what is finished", () => {
  const text = `do(${"define(a, 1), # note\n".repeat(100)} print("a\nb`;
  assert.equal(egg.unfinished(text), 'f(f( "\n');
});
