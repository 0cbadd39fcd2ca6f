import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./support/accessibility.js";
import { PlaygroundPage, usePlayground } from "./support/playground.js";

const { url, newPage, open } = await usePlayground();
const phone = { width: 375, height: 667 };

const widthOf = (page, selector) => page.$eval(selector, (node) => node.offsetWidth);
const isVisible = (page, selector) =>
  page.$eval(selector, (node) => node.checkVisibility({ visibilityProperty: true }));

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing wrong in the ${theme} theme`, async (t) => {
    const playground = await open(t);
    const { page } = playground;
    await playground.choose("Theme", theme);
    await assertAccessible(page);

    await playground.run('do(define(f, fun(pritn(+(1, 2, 3)))), print("a"), f()) # note');
    await playground.press("JavaScript");
    await assertAccessible(page);

    await playground.press("Tree");
    await playground.choose("Examples", "closures");
    await playground.press("Step");
    await playground.press("Go to the end");
    await playground.expectText('[role="log"]', /Ducks/);
    await assertAccessible(page);

    await playground.press("History");
    await assertAccessible(page);
  });
}

test("a phone shows one pane at a time, but the console below the code", async (t) => {
  const playground = await open(t, phone);
  const { page } = playground;
  assert.equal(await isVisible(page, '[role="log"]'), false);
  await assertAccessible(page);
  await playground.press("Run");
  await playground.outcome();
  assert.equal(await isVisible(page, ".editor"), true);
  await page.click(".console-line");
  assert.equal(await isVisible(page, '[role="log"]'), false);
  await playground.press("Tree");
  assert.equal(await isVisible(page, '[role="tree"]'), true);
});

test("nothing overflows a phone's width in any language", async (t) => {
  const playground = await open(t, phone);
  const { page } = playground;
  await playground.press("Menu");
  const language = await page.$('select[aria-label="Language"]');
  for (const locale of ["en", "es", "pt", "fa"]) {
    await language.select(locale);
    await page.waitForSelector(`html[lang="${locale}"]`);
    const outside = await page.$$eval("header *, .playground-toolbar *, .egg-tabs *", (nodes) =>
      nodes
        .filter((node) => {
          const { left, right } = node.getBoundingClientRect();
          return Math.round(left) < 0 || Math.round(right) > innerWidth;
        })
        .map((node) => node.outerHTML),
    );
    assert.deepEqual(outside, [], locale);
  }
});

test("panes are resized by dragging or by keys, and stay so", async (t) => {
  const playground = await open(t);
  const { page } = playground;
  await page.hover(".playground-splitter-width");
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  const dragged = await widthOf(page, ".playground-source");
  assert.ok(Math.abs(dragged - 390) < 10, `${dragged}`);
  await page.focus(".playground-splitter-width");
  await playground.keys("ArrowRight");
  const nudged = await widthOf(page, ".playground-source");
  assert.ok(nudged > dragged);
  await page.reload();
  await page.waitForSelector(".playground-source");
  assert.equal(await widthOf(page, ".playground-source"), nudged);
});

test("the browser chooses the language, until the switch does", async (t) => {
  const page = await newPage(t);
  await page.evaluateOnNewDocument(() => {
    Object.defineProperty(navigator, "languages", { value: ["de", "es-MX", "en"] });
  });
  const playground = await PlaygroundPage.open(page, url);
  await playground.expectText(".primary", "Ejecutar");
  const { error } = await playground.run("nada");
  assert.match(error, /^ReferenceError: (?!Undefined).*nada/);
  await playground.choose("Idioma", "pt");
  await page.reload();
  await playground.expectText(".primary", "Executar");
});

test("in Persian the page runs right to left, but code and values do not", async (t) => {
  const playground = await open(t);
  const { page } = playground;
  await playground.choose("Language", "fa");
  await playground.run('print(array("یک", "دو", "سه", 4))');
  const leftOf = (selector) =>
    page.$$eval(selector, (nodes) => nodes.map((node) => node.getBoundingClientRect().left));
  const [[editor], [views]] = [await leftOf(".editor"), await leftOf(".playground-views")];
  assert.ok(editor > views);
  for (const strings of [
    ".editor .editor-string",
    ".console-line bdi",
    ".console-result code bdi",
  ]) {
    const [first, second, third] = await leftOf(strings);
    assert.ok(first < second && second < third, strings);
  }
  await assertAccessible(page);
});
