// Real keys. tests/web/typing.test.js types far more programs, in every layout, without a browser.

import assert from "node:assert/strict";
import { test } from "node:test";
import { loadEgg } from "../../dist/lib/index.js";
import { awkwardStrings, layouts, withoutLeadingSpaces } from "../support/layouts.js";
import { examplesIn, solutionsIn } from "../support/teaching.js";
import { browserName } from "./support/browser.js";
import { CellHandle, hostPage } from "./support/cell.js";
import { PlaygroundPage, usePlayground } from "./support/playground.js";
import { serve } from "./support/server.js";

const egg = await loadEgg();
const { newPage, open, url } = await usePlayground();

const tall = { width: 1280, height: 2000 };
const emulated = {
  skip: browserName !== "chromium" && "only Chromium can be made to emulate this",
};

/** The programs take the layouts in turn, with and without their leading spaces. */
async function assertTypes(programs, type) {
  const all = Object.values(layouts);
  for (const [seed, { source, extras }] of programs.entries()) {
    const text = all[seed % all.length](source, seed);
    const typed = await type(seed % 2 ? text : withoutLeadingSpaces(text));
    assert.deepEqual(egg.parse(typed, { extras }), egg.parse(source, { extras }), typed);
  }
}

async function typeInto(playground, keys) {
  await playground.write("");
  await playground.page.keyboard.type(keys);
  return playground.source();
}

async function openCell(t, viewport) {
  const files = { "chapter.html": hostPage("<egg-playground>1</egg-playground>") };
  const page = await newPage(t, viewport);
  await page.goto(`${await serve({ files })}chapter.html`);
  return CellHandle.live(page);
}

test("programs typed into the playground keep their trees", async (t) => {
  const playground = await open(t, tall);
  const programs = [{ source: awkwardStrings }, ...examplesIn("en").slice(0, 3)];
  await assertTypes(programs, (keys) => typeInto(playground, keys));
});

test("the tutorial's solutions typed into a cell keep their trees", async (t) => {
  const cell = await openCell(t);
  await (await cell.waitFor(".cm-content")).click();
  await assertTypes(solutionsIn("en"), async (keys) => {
    await cell.keys("Control+a");
    await cell.page.keyboard.type(keys);
    return cell.value();
  });
});

test("a composition that ends in closers leaves no strays", emulated, async (t) => {
  const playground = await open(t);
  await typeInto(playground, 'print("a');
  const session = await playground.page.createCDPSession();
  await session.send("Input.imeSetComposition", { text: '"', selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.insertText", { text: '")' });
  await playground.expectSource('print("a")');
});

test("the prompt takes a program of several lines", async (t) => {
  const playground = await open(t);
  const { lines, error } = await playground.ask('# (\ndo(\n\n  print("a\nb"), # )\n  print(2)\n)');
  assert.deepEqual([lines.join("\n"), error], ["a\nb\n2", undefined]);
  assert.match((await playground.ask("print(1))")).error, /SyntaxError/);
});

/** Types, and waits until the list of completions has been open long enough to take keys. */
async function openList(playground, keys) {
  await typeInto(playground, keys);
  await playground.page.waitForSelector(".cm-completionLabel");
  const opened = await playground.page.evaluate(() => Date.now());
  await playground.page.waitForFunction((since) => Date.now() > since + 100, {}, opened);
}

test("Enter takes a completion only once it is chosen; Tab takes the first", async (t) => {
  const playground = await open(t);
  const after = async (...keys) => {
    await openList(playground, "fun(ele");
    for (const key of keys) await playground.keys(key);
    return playground.source();
  };
  assert.equal(await after("Enter"), "fun(ele\n)");
  assert.equal(await after("ArrowDown", "Enter"), "fun(element)");
  assert.equal(await after("Tab"), "fun(element)");
});

test("the Spanish words are offered in Spanish, or where the program has one", async (t) => {
  const playground = await open(t);
  const offered = async (keys) => {
    await openList(playground, keys);
    return playground.texts(".cm-completionLabel");
  };
  assert.deepEqual(await offered('do("hacer", defi'), ["define"]);
  assert.deepEqual(await offered("hacer(defi"), ["define", "definir"]);
  await playground.choose("Language", "es");
  await playground.page.waitForSelector('[aria-label="Programa"]');
  assert.deepEqual(await offered("do(defi"), ["define", "definir"]);
});

test("a wrapped line goes on under its first word", async (t) => {
  const playground = await open(t, { width: 375, height: 700 });
  await playground.write(`do(\n      array(${"100, ".repeat(20)}0))`);
  const starts = await playground.page.$$eval(".editor .cm-line:last-child span", (spans) => {
    const boxes = spans.map((span) => span.getBoundingClientRect());
    return boxes.filter((box, at) => at === 0 || box.top > boxes[at - 1].top + 5).map(({ x }) => x);
  });
  assert.ok(starts.length > 2 && starts.every((x) => Math.abs(x - starts[0]) < 1), `${starts}`);
});

const phone = { width: 390, height: 844, hasTouch: true, isMobile: true };

/** Taps keys of the row, which must each be large enough and leave the focus in the field. */
async function tapKeys(page, field, names) {
  const find = (focused, name) =>
    [...focused.getRootNode().querySelectorAll(".editor-keys:not([hidden]) button")].findLast(
      (key) => (key.ariaLabel ?? key.textContent) === name,
    );
  for (const name of names) {
    const key = await page.waitForFunction(find, {}, field, name);
    const { width, height } = await key.boundingBox();
    assert.ok(width >= 44 && height >= 44, name);
    await key.tap();
    assert.ok(await field.evaluate((node) => node.matches(":focus")), name);
  }
}

test("with touch, a row of keys types into a cell and keeps its focus", emulated, async (t) => {
  const cell = await openCell(t, phone);
  const field = await cell.waitFor(".cm-content");
  assert.equal(await cell.shows(".editor-keys"), false);
  await field.tap();
  await cell.keys("Control+a");
  await tapKeys(cell.page, field, [...'+(""', ",", "=", ")"]);
  assert.equal(await cell.value(), '+("",=)');
  await tapKeys(cell.page, field, ["Undo"]);
  assert.notEqual(await cell.value(), '+("",=)');
  await tapKeys(cell.page, field, ["Redo"]);
  assert.equal(await cell.value(), '+("",=)');
});

test("the prompt has the row too, and a mouse has none", emulated, async (t) => {
  const playground = await PlaygroundPage.open(await newPage(t, { ...phone, width: 1100 }), url);
  const field = await playground.page.waitForSelector(".console-prompt textarea");
  await field.tap();
  await tapKeys(playground.page, field, [..."*(", "Undo", "Redo", ")"]);
  assert.equal(await field.evaluate(({ value }) => value), "*()");

  const desktop = await open(t);
  await desktop.write("1");
  assert.equal(await desktop.page.$(".editor-keys:not([hidden])"), null);
});

test("the stepper's mark shows in forced colours", emulated, async (t) => {
  const playground = await open(t);
  const session = await playground.page.createCDPSession();
  const features = [{ name: "forced-colors", value: "active" }];
  await session.send("Emulation.setEmulatedMedia", { features });
  await playground.press("Step");
  const mark = await playground.page.waitForSelector(".editor-entering");
  const [marked, plain] = await mark.evaluate((node) =>
    [node, node.closest(".editor")].map((part) => getComputedStyle(part).backgroundColor),
  );
  assert.notEqual(marked, plain);
  assert.doesNotMatch(marked, /, 0\)$/, "transparent");
});
