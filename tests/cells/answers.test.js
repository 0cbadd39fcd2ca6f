import assert from "node:assert/strict";
import { test } from "node:test";
import { readCell } from "egg-playground";
import { importSource } from "../../web/build/bundle.js";

const { identify, matchAnswers, nameOf } = await importSource("wasm/library/cells/identity.ts");

const exercise = (...lines) => `${lines.map((line) => `#| ${line}\n`).join("")}print(0)`;
const a = exercise("output: 1", "hint: Think.");
const b = exercise("output: 2", "hint: Think.");
const c = exercise("output: 3");
const identities = (texts) => identify(texts.map((text) => readCell(text)));

/** Where in the page `after` the answer to cell number `answered` of the page `before` goes. */
function placeOf(before, answered, after, isPartial) {
  const saved = [{ cell: identities(before)[answered] }];
  return matchAnswers(identities(after), saved, isPartial).findIndex(Boolean);
}

test("exercises with one starting text keep their own answers when the author moves them", () => {
  assert.equal(placeOf([a, b], 1, [a, b]), 1);
  assert.equal(placeOf([a], 0, [b, a]), 1);
  assert.equal(placeOf([a, b], 0, [c, b, a]), 2);
  assert.equal(placeOf([a, a], 1, [a, a]), 1);
  assert.equal(placeOf([a, b], 0, [b]), -1);
  assert.equal(placeOf([a], 0, [a.replace("print(0)", "print(1)")]), -1);
});

test("correcting a check or a hint costs no answer", () => {
  const corrected = exercise("output: 30");
  assert.equal(placeOf([c], 0, [corrected]), 0);
  assert.equal(placeOf([a, c], 1, [a, corrected]), 1);
  assert.equal(placeOf([a], 0, [c, exercise("output: 1", "hint: Look.")]), 1);
});

test("an id keeps an answer through any change, and a cell may gain or lose one", () => {
  const named = exercise("id: x", "output: 3");
  assert.equal(placeOf([named], 0, [c, "#| id: x\n5"]), 1);
  assert.equal(placeOf([a, c], 1, [exercise("id: y", "output: 1"), named]), 1);
  assert.equal(placeOf([named], 0, [a, c]), 1);
  assert.equal(placeOf([named], 0, [exercise("id: y", "output: 3")]), -1);
});

test("a frame takes no other frame's answer, and keeps its own through a correction", () => {
  assert.equal(placeOf([a], 0, [c], true), -1);
  assert.equal(placeOf([a], 0, [b], true), -1);
  assert.equal(placeOf([a], 0, [exercise("output: 1", "hint: Look.")], true), 0);
  assert.equal(placeOf([c], 0, [exercise("output: 3", "hint: Look.")], true), 0);
  const solved = (output) => [exercise(`output: ${output}`, "solution: print(4)")];
  assert.equal(placeOf(solved(5), 0, solved(4), true), 0);
});

test("an edit stored by its name and number alone goes to that cell", () => {
  const cells = identities([a, b]);
  assert.equal(nameOf(identities(["a"])[0]), `text:${(0xe40c292c).toString(36)}`);
  const saved = { cell: { text: cells[0].text, number: 2 } };
  assert.deepEqual(matchAnswers(cells, [saved]), [undefined, saved]);
  assert.deepEqual(matchAnswers(cells.slice(0, 1), [saved]), [undefined]);
});
