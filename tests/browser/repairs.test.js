import assert from "node:assert/strict";
import { test } from "node:test";
import { useCells } from "./support/cell.js";
import { usePlayground } from "./support/playground.js";

const { open } = await usePlayground();
const { openCell } = useCells();

test("a broken program that is pasted has a tree, with the slip marked and its fix at hand", async (t) => {
  const playground = await open(t);
  for (const [broken, labels, badge, hint, fixed] of [
    ["do(print(*2, 3)), 4)", "doprint*234", "(", /\( is missing/, "do(print(*(2, 3)), 4)"],
    ["do(print(5)), 6)", "doprint56", ")", /closed too early/, "do(print(5), 6)"],
    ["print(“a b”)", 'print"a b"', "", /U\+201C/, 'print("a b")'],
  ]) {
    await playground.write(broken);
    await playground.expectText(".tree-note", hint);
    await playground.expectText(".tree-label", labels);
    await playground.expectText(".tree-badge", badge);
    await playground.page.click(".tree-note button");
    await playground.expectSource(fixed);
    await playground.page.waitForSelector(".tree-note", { hidden: true });
    await playground.expectText(".tree-label", labels);
    await playground.expectText(".tree-badge, .tree-mark", "");
  }
});

test("the tree is never dimmed or emptied by a slip while one types", async (t) => {
  const playground = await open(t);
  const { page } = playground;
  await playground.write("array(1, 2)");
  await playground.expectText(".tree-label", "array12");
  await page.evaluate(() => {
    const tree = document.querySelector(".tree");
    const root = tree.querySelector('[role="treeitem"]');
    globalThis.hasMoved = false;
    new MutationObserver(() => {
      globalThis.hasMoved ||= tree.matches(".tree-stale") || !root.isConnected;
    }).observe(tree, { attributes: true, childList: true, subtree: true });
  });
  await playground.keys("ArrowLeft");
  await page.keyboard.type(" 3 4", { delay: 80 });
  await playground.expectText(".tree-label", "array1234");
  await playground.expectText(".tree-badge", ",,");
  assert.equal(await page.evaluate(() => globalThis.hasMoved), false);
  assert.match((await playground.run()).error, /Expected ',' or '\)'/);
});

test("two close repairs have a button each", async (t) => {
  const playground = await open(t);
  await playground.write("fun(cat, car, cab)");
  await playground.press("Fix (2)");
  await playground.expectSource("fun(cat, car, car)");
});

test("a cell draws the broken program that it was given, and only one that can be edited offers the fix", async (t) => {
  const cell = await openCell(
    t,
    '<egg-playground panes="editor tree">print(+(1 2))</egg-playground>',
  );
  await cell.expectText(".tree-badge", /,/);
  await (await cell.waitFor(".tree-note button")).click();
  assert.equal(await cell.value(), "print(+(1, 2))");

  const locked = await openCell(
    t,
    '<egg-playground panes="editor tree" readonly>print(+(1 2))</egg-playground>',
  );
  await locked.expectText(".tree-note", /is missing/);
  assert.equal(await locked.shows(".tree-note button"), false);
});

test("a repair is drawn as its fixed text is, in both drawings", async (t) => {
  const playground = await open(t);
  const drawn = () =>
    playground.page.$$eval('[role="treeitem"]', (all) =>
      all.map((it) => `${it.ariaLevel} ${it.querySelector(".tree-label").textContent}`),
    );
  for (const drawing of ["Compact", "Literal"]) {
    await playground.press(drawing);
    for (const [broken, ringed] of [
      ["print(1 + 2)", "+"],
      ["print(1.5)", "/"],
      ["(print 1)", "print"],
      ["print(f(x) + 2, 3)", "+"],
    ]) {
      await playground.write(broken);
      await playground.expectText(
        ".tree-assumed .tree-label",
        drawing === "Literal" ? "apply" : ringed,
      );
      const repaired = await drawn();
      await playground.page.click(".tree-note button");
      await playground.page.waitForSelector(".tree-note", { hidden: true });
      assert.deepEqual(repaired, await drawn(), broken);
    }
  }
});
