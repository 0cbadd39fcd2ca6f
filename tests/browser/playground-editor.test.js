import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { PlaygroundPage, usePlayground } from "./support/playground.js";

const { encodeFragment } = await importSource("web/shared/storage/share-link.ts");
const { newPage, open, url } = await usePlayground();

test("highlights, closes brackets and indents", async (t) => {
  const playground = await open(t);
  await playground.write("");
  await playground.page.keyboard.type('do(\nprint("a"),\n12 # note');
  assert.equal(await playground.source(), 'do(\n  print("a"),\n  12 # note\n)');
  const expected = { form: "do", builtin: "print", string: '"a"', number: "12", comment: "# note" };
  for (const [kind, text] of Object.entries(expected)) {
    await playground.expectText(`.editor .editor-${kind}`, text);
  }
});

test("marks the bracket at the cursor with its partner, or as having none", async (t) => {
  const playground = await open(t);
  await playground.write('f(")", g(1))');
  await playground.expectText(".editor-matched", "()");
  const [first] = await playground.page.$$(".editor-matched");
  assert.equal(await first.evaluate((mark) => mark.previousSibling.textContent), "f");
  await playground.write("f(1))");
  await playground.expectText(".editor-unmatched", ")");
});

test("a Persian comment has its # on the left, next to the code", async (t) => {
  const playground = await open(t);
  await playground.write("1 # توضیح");
  await playground.expectText(".editor-comment", "# توضیح");
  const [mark, letter] = await playground.page.$eval(".editor .cm-line", (line) =>
    ["#", "ت"].map((character) => {
      const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      while (!texts.nextNode().data.includes(character));
      const range = new Range();
      range.setStart(texts.currentNode, texts.currentNode.data.indexOf(character));
      range.setEnd(texts.currentNode, range.startOffset + 1);
      return range.getBoundingClientRect().x;
    }),
  );
  assert.ok(mark < letter);
});

test("Tab leaves the editor", async (t) => {
  const playground = await open(t);
  await playground.write("1");
  await playground.keys("Tab");
  assert.equal(await playground.page.$(".editor :focus"), null);
  assert.equal(await playground.source(), "1");
});

test("the tree follows the text, and each marks the other", async (t) => {
  const playground = await open(t);
  await playground.write("do(define(yolk, 7), yolk)");
  await playground.expectText('[role="tree"]', /yolk.*7.*yolk/);
  await playground.keys("ArrowLeft");
  await playground.keys("ArrowLeft");
  await playground.expectText('[role="treeitem"][aria-selected="true"]', /yolk/);
  await playground.expectText(".editor-binding", "yolk");

  const seven = await playground.page.waitForSelector('[role="treeitem"] ::-p-text(7)');
  await seven.click();
  await playground.expectText(".editor-selected", "7");
  await playground.expectText(".editor-binding", "");
});

test("the listings follow the text", async (t) => {
  const playground = await open(t);
  await playground.press("JavaScript");
  await playground.write("define(yolk, 7)");
  await playground.expectText('[aria-label="JavaScript"] .cm-content', /yolk/);
  await playground.press("Bytecode");
  await playground.expectText('[aria-label="Bytecode"] .cm-content', /7/);
});

test("a mistake is underlined and explained, and Fix mends it", async (t) => {
  const playground = await open(t);
  await playground.write("pritn(1)");
  await playground.expectText(".cm-lintRange-error", "pritn");
  await playground.expectText(".editor-problem", /Undefined binding: pritn.*print/);
  await playground.press("Fix");
  await playground.expectSource("print(1)");
  await playground.page.waitForSelector(".editor-problem[hidden]");
});

test("the console offers the same fix, until the text changes", async (t) => {
  const playground = await open(t);
  await playground.run("pritn(1)");
  await playground.page.click(".console .editor-fix");
  await playground.expectSource("print(1)");
  assert.equal(await playground.page.$(".console .editor-fix"), null);
});

test("a hint offers the extras switch", async (t) => {
  const playground = await open(t);
  await playground.write("print(%(7, 4))");
  await playground.press("Turn on extras");
  await playground.page.waitForSelector('[role="switch"]:checked');
  await playground.expectText(".editor .editor-builtin", "print%");
  assert.deepEqual((await playground.run()).lines, ["3"]);
});

test("completes the names that are visible", async (t) => {
  const playground = await open(t);
  await playground.write("do(fun(yonder, 1), define(yolk, 1), ");
  await playground.page.keyboard.type("yo");
  await playground.expectText(".cm-completionLabel", "yolk");
  await playground.page.click(".cm-completionLabel");
  await playground.expectSource("do(fun(yonder, 1), define(yolk, 1), yolk");
});

test("hovering explains a form or a built-in", async (t) => {
  const playground = await open(t);
  await playground.write("si(length(x), 1, 2)");
  await playground.expectText('[role="tree"]', /length/);
  await playground.page.hover(".editor .editor-form");
  await playground.expectText(".editor-help", /^si\(test, a, b\)Gives/);
  await playground.page.hover(".editor .editor-builtin");
  await playground.expectText(".editor-help", /^length\(items\)/);
});

test("folds an argument list", async (t) => {
  const playground = await open(t);
  await playground.write("do(\n  1,\n  2)");
  await playground.page.click(".cm-gutterElement:not(:first-child) .editor-fold");
  await playground.expectSource("do(…)");
});

test("Format lays the program out, as one step to undo, or says why not", async (t) => {
  const playground = await open(t);
  await playground.write("print( +(1,2) )");
  await playground.press("Format");
  await playground.expectSource("print(+(1, 2))");
  await playground.page.focus(".editor .cm-content");
  await playground.keys("Control+z");
  await playground.expectSource("print( +(1,2) )");
  await playground.write("print(1");
  await playground.press("Format");
  await playground.expectNotice(/needs a program that parses/);
});

test("an opened text's option lines are folded, and no edit changes them unseen", async (t) => {
  const header = "#| hint: Add.\n#| hint: Again.\n#| solution: 42";
  const fragment = await encodeFragment({ source: `${header}\nprint( 1)`, extras: false });
  const playground = await PlaygroundPage.open(await newPage(t), url + fragment);
  const { keyboard } = playground.page;
  const folded = "#| hint, solution …";
  const foldAgain = async () => {
    await playground.page.click(".editor .cm-foldGutter .editor-fold");
    await playground.expectText(".cm-foldPlaceholder", folded);
    await playground.page.focus(".editor .cm-content");
  };
  await playground.page.focus(".editor .cm-content");
  await keyboard.type(" ");
  await playground.expectSource(`${folded} print( 1)`);
  await playground.press("Format");
  await playground.expectSource(`${folded}print(1)`);

  await playground.page.focus(".editor .cm-content");
  await playground.keys("Backspace");
  assert.equal(await playground.source(), `${header}\nprint(1)\n`);
  await foldAgain();
  await playground.keys("ArrowLeft");
  await keyboard.type("0");
  assert.equal(await playground.source(), `${header}0\nprint(1)\n`);
  await foldAgain();
  await playground.keys("Tab");
  await playground.keys("Enter");
  assert.equal(await playground.source(), `${header}0\nprint(1)\n`);
  assert.ok(await playground.page.$(".editor .cm-content:focus"));

  await playground.write(`${header}\n1`);
  assert.equal(await playground.source(), `${header}\n1`);
});
