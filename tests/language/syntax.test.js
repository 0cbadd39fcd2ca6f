import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { egg, errorOf } from "../support/egg.js";
import { parse } from "../support/model.js";

const pieces = [...'(()),,#" \n\r\u00a0\u2028\0.-_\ud800a', "1", "12", "f(", "do(", '"s"', "é"];
const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(""));

function attempt(action) {
  try {
    return action();
  } catch ({ name, message, from }) {
    return { name, message: message.replace(/(?<=syntax: ).*/s, ""), from };
  }
}

test("a tree has exactly the book's keys", () => {
  assert.equal(
    JSON.stringify(egg.parse('f(1)("a")')),
    '{"type":"apply","operator":{"type":"apply","operator":{"type":"word","name":"f"},' +
      '"args":[{"type":"value","value":1}]},"args":[{"type":"value","value":"a"}]}',
  );
});

test("any text gives the model's tree and spans, or its error and place", () => {
  const agrees = (source, extras) =>
    assert.deepEqual(
      attempt(() => egg.parse(source, { positions: true, extras })),
      attempt(() => parse(source, { extras })),
    );
  fc.assert(fc.property(texts, fc.boolean(), agrees), { numRuns: 30_000, seed: 1 });
});

test("lines end at LF, CR and CRLF, and columns count UTF-16 units", () => {
  const { line, column, from, to } = errorOf(() => egg.run('do(1,\n2,\r3,\r\n"🥚", nope)'));
  assert.deepEqual({ line, column, from, to }, { line: 4, column: 7, from: 19, to: 23 });
});
