import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { egg } from "../support/egg.js";
import { Random } from "../support/random.js";
import { applyFix, programsIn, slipKinds, slipsIn } from "../support/slips.js";

const { repairedTree } = await importSource("web/workbench/repaired-tree.ts");

function outline(source) {
  try {
    return egg.outline(source);
  } catch {
    return undefined;
  }
}

const repair = (source) =>
  repairedTree(source, egg.check(source)[0], { outline, check: (text) => egg.check(text) });
const partsOf = (node) => (node.type === "apply" ? [node.operator, ...node.args] : []);
const shape = (node) =>
  node.type === "apply" ? partsOf(node).map(shape) : [node.type, node.name ?? node.value];

/** The drawing finds a node by its place, so places must nest and rise. */
function assertInOrder(node, source) {
  let start = node.from;
  for (const part of partsOf(node)) {
    assert.ok(start <= part.from && part.from <= part.to && part.to <= node.to, source);
    assertInOrder(part, source);
    start = part.to;
  }
}

test("the tree of a slip is that of the text which its fix gives, with its nodes in order", () => {
  const random = new Random(1);
  const infix = (source) =>
    [...source.matchAll(/([-+*<>]|==)\((\w+), (\w+)\)/g)].map(
      ({ 0: all, 1: sign, 2: a, 3: b, index }) => ({
        from: index,
        to: index + all.length,
        insert: `${a} ${sign} ${b}`,
      }),
    );
  let compared = 0;
  for (const program of programsIn("tests/programs/working")) {
    const slips = slipKinds.flatMap((kind) => slipsIn(program, kind, 3, random));
    for (const slip of [...slips, ...infix(program)]) {
      const broken = applyFix(program, slip);
      const repaired = !outline(broken) && repair(broken);
      if (!repaired) continue;
      assertInOrder(repaired.tree, broken);
      const [{ fix }] = egg.check(broken);
      const fixed = fix && outline(applyFix(broken, fix));
      if (!fixed) continue;
      assert.deepEqual(shape(repaired.tree), shape(fixed), broken);
      compared++;
    }
  }
  assert.ok(compared > 200, `${compared}`);
});

test("the operands of a rewritten expression keep their own text", () => {
  for (const [source, texts] of [
    ["print(1 + 2)", ["", "1", "2"]],
    ["print(11 * 1)", ["", "11", "1"]],
    ["print(f(x) + x)", ["", "f(x)", "x"]],
    ["print(1.5)", ["", "", ""]],
    ["print([1, 2])", ["", "1", "2"]],
  ]) {
    const [rewritten] = repair(source).tree.args;
    const textOf = ({ from, to }) => source.slice(from, to);
    assert.equal(textOf(rewritten), source.slice(6, -1));
    assert.deepEqual(partsOf(rewritten).map(textOf), texts);
  }
});

test("a text with no good reading has no tree, which would contradict its hint", () => {
  for (const source of [
    "print(a + 2 * 3)",
    "print((1 + 2) * 3)",
    "do(x = 3, print(x))",
    "let x = 5;",
    "function f(a) { return a; }",
  ]) {
    const tree = repair(source)?.tree;
    assert.equal(tree && shape(tree), undefined, source);
  }
});
