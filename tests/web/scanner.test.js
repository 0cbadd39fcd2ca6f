// The page's small scanner finds the strings, comments and parentheses that the C parser does.

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { EggError, loadEgg } from "../../dist/lib/index.js";
import { importSource } from "../../web/build/bundle.js";

const egg = await loadEgg();
const { blankOut, nestingOf, wordsOf } = await importSource("wasm/library/scanner.ts");

function parse(text) {
  try {
    return egg.parse(text, { positions: true });
  } catch (error) {
    if (error instanceof EggError) return undefined;
    throw error;
  }
}

const leavesOf = (node) =>
  node.type === "apply" ? [node.operator, ...node.args].flatMap(leavesOf) : [node];
const isString = (leaf) => typeof leaf.value === "string";

const scrap = fc.constantFrom(...'f(f()),,""##1 \n\r\\\'\u2028\u2029\u00a0س😀');
const texts = fc.array(scrap, { maxLength: 9 }).map((scraps) => `f(${scraps.join("")}`);

test("what the scanner finds open is what the core needs closed, and their tokens agree", () => {
  let accepted = 0;
  const agrees = (start) => {
    const { inside, open, hasStray } = nestingOf(start);
    assert.ok(!parse(start) || !(hasStray || open.length > 0 || inside === "string"));
    const text = start + { code: "", string: '"', comment: "\n" }[inside] + ")".repeat(open.length);
    const tree = parse(text);
    assert.equal(Boolean(parse(blankOut(text, "comment"))), Boolean(tree));
    if (!tree) return;
    accepted++;
    const leaves = leavesOf(tree);
    const words = leaves.filter((leaf) => !isString(leaf));
    assert.deepEqual(
      wordsOf(start),
      words.map(({ from, to }) => text.slice(from, to)),
    );
    const blanked = leaves
      .filter(isString)
      .reduce(
        (all, { from, to }) => all.slice(0, from) + " ".repeat(to - from) + all.slice(to),
        text,
      );
    assert.equal(blankOut(text, "string"), blanked);
    assert.deepEqual(nestingOf(text).open, []);
  };
  fc.assert(fc.property(texts, agrees), { seed: 12, numRuns: 10_000 });
  assert.ok(accepted > 3000, `${accepted} accepted`);
});
