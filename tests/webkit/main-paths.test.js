import assert from "node:assert/strict";
import { test } from "node:test";
import { Key } from "selenium-webdriver";
import { hostPage } from "../browser/support/cell.js";
import { awkwardStrings } from "../support/layouts.js";
import { cellsIn } from "../support/teaching.js";
import { edited, withoutExercises } from "../verify/variants.js";
import { useWebKit } from "./webkit.js";

const open = useWebKit();

async function openPlayground(t) {
  const page = await open(t);
  await page.find('[role="treeitem"]');
  return page;
}

function choose(page, label, value) {
  const select = (root, name, chosen) => {
    const menu = root.querySelector(`select[aria-label="${name}"]`);
    menu.value = chosen;
    menu.dispatchEvent(new Event("change", { bubbles: true }));
  };
  return page.evaluate(select, label, value);
}

test("the playground takes what is typed, draws it, runs it and keeps it", async (t) => {
  const page = await openPlayground(t);
  const source = "do(\n  define(yolk, 6), # :(\n  print(*(yolk, 7))\n)";
  await page.write(source.replaceAll("\n  ", "\n"));
  await page.expectSource(source);
  await page.expectText('[role="tree"]', /yolk/);
  await page.press("Run");
  await page.expectText(".console-line", "42");
  await page.click(await page.find(".console-prompt textarea"));
  await page.type("+(yolk,\n1)\n");
  await page.expectText(".console-result code", /7$/);
  await page.driver.navigate().refresh();
  await page.expectSource(source);
  await page.write(awkwardStrings);
  await page.expectSource(awkwardStrings);
});

test("a mistake has its place, a wavy line and a fix", async (t) => {
  const page = await openPlayground(t);
  await page.write("do(1,\npritn(1))");
  await page.press("Run");
  await page.expectText(".console-error", /line 2, column 4/);
  const line = (_root, mark) => {
    const { textDecorationLine, textDecorationStyle } = getComputedStyle(mark);
    return [textDecorationLine, textDecorationStyle];
  };
  const mark = await page.find(".cm-lintRange-error");
  assert.deepEqual(await page.evaluate(line, mark), ["underline", "wavy"]);
  await page.press("Fix");
  await page.expectSource("do(1,\n   print(1))");
});

for (const engine of ["interpreter", "compiled"]) {
  test(`the ${engine} engine can be stopped, and survives endless recursion`, async (t) => {
    const page = await openPlayground(t);
    await choose(page, "Engine", engine);
    await page.write("do(print(1), while(true, 0))");
    await page.press("Run");
    await page.expectText(".console-line", "1");
    await page.press("Stop");
    await page.expectText(".console-note", /Stopped/);
    await page.write("do(define(f, fun(+(1, f()))), f())");
    await page.press("Run");
    await page.expectText(".console-error", /RangeError/);
  });
}

test("the stepper marks the code and reaches the end, and the listings show", async (t) => {
  const page = await openPlayground(t);
  await page.write("print(+(1, 2))");
  await page.press("Step");
  await page.find(".editor-entering");
  await page.type(Key.END);
  await page.expectText(".console-line", "3");
  await page.press("Bytecode");
  await page.expectText('[aria-label="Bytecode"] .cm-content', /print/i);
});

test("Share puts a link on the clipboard, which opens the program", async (t) => {
  const page = await openPlayground(t);
  await page.write('print("shared")');
  await page.press("Share");
  await page.expectText(".workbench-notice p", /Link copied/);
  await page.write("");
  await page.driver.actions().keyDown(Key.CONTROL).sendKeys("v").keyUp(Key.CONTROL).perform();
  await page.expectSource(/#program=/);
  const link = await page.evaluate((root) => root.querySelector(".cm-line").textContent);
  const other = await open(t, new URL(link).hash);
  await other.expectSource('print("shared")');
});

test("a fence becomes a cell, which can be edited, run, stepped and reset", async (t) => {
  const body = '<pre><code class="language-egg">print("one")</code></pre>';
  const cell = await (await open(t, "chapter.html", { "chapter.html": hostPage(body) })).cell();
  await cell.write('do(\nprint("two"),\nnothing\n)');
  await cell.press("Run");
  await cell.expectText('[role="log"]', /two.*nothing.*line 3, column 3/s);
  await cell.press("Reset");
  await cell.expectSource('print("one")');
  await cell.press("Step");
  await cell.find(".editor-entering");
});

test("the tutorial counts a typed solution, and still does after a reload", async (t) => {
  const page = await open(t, "tutorial/");
  const index = cellsIn("en").findIndex(({ solution }) => solution);
  await page.expectText(".contents p", /: 0 of/);
  const cell = await page.cell(index);
  await cell.write(cellsIn("en")[index].solution);
  await cell.press("Run");
  await page.expectText(".contents p", /: 1 of/);
  await page.driver.navigate().refresh();
  await page.expectText(".contents p", /: 1 of/);
});

test("the Persian tutorial runs, and steps the parser", async (t) => {
  const page = await open(t, "tutorial/fa.html");
  const first = await page.cell();
  await first.press("اجرا");
  await first.expectText(".console-line", "سلام از درون پوسته");
  const parsing = await page.cell(cellsIn("fa").findIndex(({ id }) => id === "two-lists"));
  await parsing.press("گام");
  await parsing.expectText(".editor-unread", /\(1\)\(2\)/);
});

test("a reader's interpreter is checked without a network, past an endless loop", async (t) => {
  const requests = [];
  const page = await open(t, "interpreter.html", { leak: ({ url }) => requests.push(url) < 0 });
  const leak = new URL("leak", await page.driver.getCurrentUrl());
  const endless = edited(withoutExercises, "let rest", 'while (source === "set(1, 2)"); let rest');
  const source = `${endless}
    if (origin !== "null") throw new Error(origin);
    globalThis.tried ??= fetch("${leak}", { mode: "no-cors" });`;
  const choose = (root, text) => {
    const picker = root.querySelector("[type=file]");
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "egg.js"));
    picker.files = transfer.files;
    picker.dispatchEvent(new Event("change"));
  };
  await page.find(".cm-content");
  await page.evaluate(choose, source);
  await page.expectText(".interpreter-notice", /egg.js/);
  await page.press("Check");
  await page.find('[data-section="functions"][data-state="passed"]');
  await page.expectText(".interpreter-status", /5 of 8/);
  assert.deepEqual(requests, []);
});

test("a narrow header's menu is no higher than what it holds", async (t) => {
  const frame = '<iframe src="index.html" width="360" height="900"></iframe>';
  const page = await open(t, "narrow.html", { "narrow.html": hostPage(frame, { script: "" }) });
  const highest = await page.until((root) => {
    const header = root.querySelector("iframe").contentDocument.querySelector("header");
    const menu = header?.querySelector(".egg-menu:has(select)");
    if (!menu) return false;
    if (!menu.matches(":popover-open")) header.querySelector(".egg-more").click();
    return Math.max(...[...menu.querySelectorAll("select")].map((list) => list.offsetHeight));
  });
  assert.ok(highest < 60, `${highest}`);
});
