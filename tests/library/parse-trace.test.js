import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { egg, errorOf } from "../support/egg.js";

const stepsOf = (trace) => Array.from({ length: trace.length }, (_, n) => trace.at(n));
const lastOf = (trace) => trace.at(trace.length - 1);

const sources = readFileSync("tests/programs/conformance.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line).source);

function postorder(node) {
  const parts = node.type === "apply" ? [node.operator, ...node.args] : [];
  // The word of the `do` that extras imagine has no text, and comes when the text is read.
  if (parts[0]?.to === node.from) parts.push(parts.shift());
  return [...parts.flatMap(postorder), { from: node.from, to: node.to }];
}

test("f(1)(2) shows the two functions calling each other", () => {
  const source = "f(1)(2)";
  const text = ({ from, to }) => source.slice(from, to);
  const call = ({ name, offset, expression }) =>
    name === "parseApply"
      ? `A[${text(expression)}|${source.slice(offset)}]`
      : `E[${source.slice(offset)}]`;
  const [outer, first, second] = ["E[f(1)(2)]", "A[f|(1)(2)]", "A[f(1)|(2)]"];
  assert.deepEqual(
    stepsOf(egg.traceParse(source)).map(({ offset, node, calls }) => [
      offset,
      node && text(node),
      ...calls.map(call).reverse(),
    ]),
    [
      [0, undefined],
      [1, "f", outer],
      [2, undefined, outer, first],
      [3, "1", outer, first, "E[1)(2)]"],
      [3, undefined, outer, first, "E[1)(2)]", "A[1|)(2)]"],
      [4, "f(1)", outer, first],
      [5, undefined, outer, first, second],
      [6, "2", outer, first, second, "E[2)]"],
      [6, undefined, outer, first, second, "E[2)]", "A[2|)]"],
      [7, "f(1)(2)", outer, first, second],
      [7, undefined, outer, first, second, "A[f(1)(2)|]"],
      [7, undefined],
    ],
  );
});

test("it finishes the nodes of `parse` in order, or fails as `parse` does, on every cut of a text", () => {
  const texts = [...sources, "a b(1) # c\n-2.5"].flatMap((source) =>
    [1, 0.8, 0.5, 0.2].map((share) => source.slice(0, source.length * share)),
  );
  for (const source of texts) {
    for (const extras of [false, true]) {
      const trace = egg.traceParse(source, { extras });
      const steps = stepsOf(trace);
      const offsets = steps.map(({ offset }) => offset);
      assert.deepEqual(
        offsets,
        offsets.toSorted((a, b) => a - b),
        source,
      );
      assert.ok(
        steps.every(({ calls, callDepth }) => calls.length === callDepth),
        source,
      );
      if (trace.error) {
        assert.deepEqual(
          trace.error.toJSON(),
          errorOf(() => egg.parse(source, { extras })).toJSON(),
        );
        assert.match(lastOf(trace).sentence, /expected/, source);
      } else {
        const tree = egg.parse(source, { extras, positions: true });
        assert.deepEqual(
          steps.flatMap(({ node }) => node ?? []),
          postorder(tree),
          source,
        );
        assert.deepEqual(trace.tree, tree, source);
        assert.equal(offsets.at(-1), source.length);
      }
    }
  }
});

test("a sentence says what was skipped and which token matched", () => {
  const sentences = stepsOf(egg.traceParse('g( # why\n"s", 12)')).map(({ sentence }) => sentence);
  assert.match(sentences[1], /^`parseExpression` matches the word `g`/);
  assert.match(sentences[3], /^Comments and white space are skipped\. .* the string `"s"`/);
  assert.match(sentences[4], /finds `,` instead of `\(`, so it returns `"s"`/);
  assert.match(sentences[6], /^White space is skipped\. .* the number `12`/);
});

test("a broken text is stepped up to its error, with the tree so far", () => {
  for (const [source, offset, sentence] of [
    ["+(1 2)", 4, /expected `,` or `\)` after an argument, but finds `2`/],
    ["f(1", 3, /expected `,` or `\)`.*the end of the text/],
    ["f(,)", 2, /expected a string, a number or a word here, but finds `,`/],
    ["", 0, /expected a string.*the end of the text/],
    ["f(1))", 4, /expected the end of the text, but finds `\)`/],
    ["f(".repeat(1001), 2001, /nested more deeply/],
    [`f${"()".repeat(1001)}`, 2002, /nested more deeply/],
  ]) {
    const last = lastOf(egg.traceParse(source));
    assert.match(last.sentence, sentence);
    assert.equal(last.offset, offset, source.slice(0, 9));
    assert.ok(last.calls.length <= 1000);
  }
  assert.deepEqual(postorder(egg.traceParse("+(1 2)").tree), [
    { from: 0, to: 1 },
    { from: 2, to: 3 },
    { from: 0, to: 7 },
  ]);
});

test("every kind of step has a sentence of its own in every language", () => {
  const texts = ['f(1, "s") # c\n g', "f(1 2)", "f(", "1)", "f(".repeat(1001)];
  for (const source of texts) {
    const traces = ["en", "es", "pt", "fa"].map((locale) =>
      egg.traceParse(source, { locale, extras: true }),
    );
    for (let n = Math.max(0, traces[0].length - 20); n < traces[0].length; n++) {
      const sentences = traces.map((trace) => trace.at(n).sentence);
      assert.equal(new Set(sentences).size, traces.length);
      for (const sentence of sentences) assert.doesNotMatch(sentence, /undefined|\[object|``/);
    }
  }
});

test("find skips deeper calls, and wrong uses are named", () => {
  const trace = egg.traceParse("f(g(1), 2)");
  const comma = trace.find(2, { maxCallDepth: 2 });
  assert.equal(trace.at(comma).offset, 7);
  assert.equal(trace.find(comma, { maxCallDepth: 2, backwards: true }), 2);
  assert.equal(errorOf(() => trace.at(trace.length)).name, "RangeError");
  assert.match(errorOf(() => egg.traceParse(7)).message, /source must be a string/);
  trace.dispose();
  assert.match(errorOf(() => trace.at(0)).message, /disposed/);
});

test("an argument's text starts after the space that parseApply has skipped", () => {
  const source = " f( a, # why\n b ,c)";
  const given = stepsOf(egg.traceParse(source))
    .flatMap(({ calls }) => calls.filter(({ name }) => name === "parseExpression"))
    .map(({ offset }) => source.slice(offset));
  assert.deepEqual([...new Set(given)], [source, "a, # why\n b ,c)", "b ,c)", "c)"]);
});
