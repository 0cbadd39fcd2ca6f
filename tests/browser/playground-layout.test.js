// Projectors and phones.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./support/accessibility.js";
import { browserName } from "./support/browser.js";
import { usePlayground } from "./support/playground.js";

const { open } = await usePlayground();
const onlyChromium = { skip: browserName !== "chromium" && "only Chromium can emulate it" };
const touch = onlyChromium.skip ? {} : { hasTouch: true, isMobile: true };

const projector = { width: 853, height: 480 };
const phone = { width: 390, height: 844, ...touch };
const turnedPhone = { width: 844, height: 390, ...touch };

const boxOf = (page, selector) =>
  page.$eval(selector, (node) =>
    node.checkVisibility({ visibilityProperty: true })
      ? node.getBoundingClientRect().toJSON()
      : null,
  );
const lineCount = (page) =>
  page.$eval(
    ".editor .cm-scroller",
    (node) => node.clientHeight / Number.parseFloat(getComputedStyle(node).lineHeight),
  );

/** Runs in the page. Gives the rows of controls that are more than one high, or too long. */
function faultyRows() {
  return [...document.querySelectorAll(".egg-toolbar, .egg-tabs")]
    .filter((row) => row.checkVisibility({ visibilityProperty: true }))
    .filter((row) => row.offsetHeight > 56 || row.scrollWidth > row.clientWidth)
    .map((row) => row.textContent);
}

async function step({ page }) {
  await page.click("[part=step]");
  await page.waitForSelector(".editor-entering");
}

for (const [size, lines] of [
  [projector, 8],
  [phone, 8],
  [turnedPhone, 6],
]) {
  test(`stepping at ${size.width}×${size.height} shows ${lines} lines and a view, in every language`, async (t) => {
    const playground = await open(t, size);
    const { page } = playground;
    const language = await page.$("select:has(option[lang])");
    for (const locale of await language.evaluate((list) => [...list].map(({ value }) => value))) {
      await language.select(locale);
      await page.waitForSelector(`html[lang="${locale}"]`);
      await page.click("[part=run]");
      await playground.outcome();
      assert.deepEqual(await page.evaluate(faultyRows), [], locale);
      await step(playground);
      const views = { 2: ".playground-scopes", 3: '[role="tree"]', 4: '[role="log"]' };
      for (const [place, view] of Object.entries(views)) {
        await page.click(`.playground-tabs [role="tab"]:nth-child(${place})`);
        const { width, height } = await boxOf(page, view);
        assert.ok(width >= 380 && height >= 230, `${locale} ${view}: ${width}×${height}`);
        assert.ok(await boxOf(page, ".editor"));
        assert.ok((await lineCount(page)) >= lines, locale);
        assert.deepEqual(await page.evaluate(faultyRows), [], locale);
      }
    }
    await assertAccessible(page);
  });
}

test("what does not fit a toolbar works from its menu, and comes back with the room", async (t) => {
  const playground = await open(t, { width: 340, height: 700 });
  const { page } = playground;
  await playground.write("print(  1)");
  assert.equal(await boxOf(page, '[role="switch"]'), null);
  await playground.press("Format");
  await playground.expectSource("print(1)");
  assert.equal(await page.$(":popover-open"), null);
  await page.setViewport({ width: 1280, height: 800 });
  await page.waitForSelector('[role="switch"]', { visible: true });
  assert.equal(await boxOf(page, ".playground-toolbar .egg-more"), null);
});

test("any pane can be maximised, with the stepper's controls still at hand", async (t) => {
  const playground = await open(t);
  const { page } = playground;
  await step(playground);
  const panes = { Code: "editor", Tree: "views", Console: "console", Scopes: "scopes" };
  for (const [name, pane] of Object.entries(panes)) {
    await playground.press(`Maximise: ${name}`);
    const { width, height } = await boxOf(page, `.playground-${pane}`);
    assert.ok(width === 1280 && height > 500, `${name}: ${width}×${height}`);
    assert.ok(await boxOf(page, ".playground-stepper"));
    await playground.press("Show all panes");
  }
  for (const pane of Object.values(panes)) assert.ok(await boxOf(page, `.playground-${pane}`));
});

test("one control sizes the text of code, tree, scopes and console, and is remembered", async (t) => {
  const playground = await open(t, { width: 1600, height: 1000 });
  const { page } = playground;
  const heights = async () => {
    await playground.write("define(a, print(1))");
    await step(playground);
    await playground.press("Go to the end");
    await playground.expectText(".console-line", "1");
    await playground.expectText(".playground-scopes", /a 1/);
    const texts = [".editor .cm-line", ".tree text", ".playground-scopes code", ".console-line"];
    return Promise.all(texts.map(async (text) => (await boxOf(page, text)).height));
  };
  const before = await heights();
  await playground.choose("Text size", "2");
  await page.reload();
  const growth = (await heights()).map((height, index) => height / before[index]);
  assert.ok(
    growth.every((factor) => factor > 1.6),
    `${growth}`,
  );
});

test("Page Down and Page Up step, wherever the focus is", async (t) => {
  const playground = await open(t);
  await playground.write("do(\nprint(1),\nprint(2))");
  await step(playground);
  for (const place of [".editor .cm-content", '[role="log"]', '[type="range"]']) {
    await playground.page.focus(place);
    await playground.keys("PageDown");
    await playground.expectText(".editor-entering", "print(1)");
    await playground.keys("PageUp");
    await playground.expectText(".editor-entering", /^do/);
  }
});

test("on a phone, the code stays in view when an edit ends the stepping", async (t) => {
  const playground = await open(t, phone);
  await step(playground);
  await playground.press("Tree");
  await playground.page.type(".editor .cm-content", " ");
  await playground.page.waitForSelector(".playground-stepping[hidden]");
  assert.ok(await boxOf(playground.page, ".editor"));
});

test("on a phone, the stepper's tab is named after its mode", async (t) => {
  const playground = await open(t, phone);
  const chosen = '.playground-tabs [aria-selected="true"]';
  await step(playground);
  await playground.expectText(chosen, "Scopes");
  await playground.page.click(".playground-stepper .egg-more");
  await playground.press("Parse");
  await playground.expectText(chosen, "Parse");
});

test("right to left, a call stack that overflows its line starts in view", async (t) => {
  const playground = await open(t, projector);
  const { page } = playground;
  await playground.write("do(define(again, fun(again())), again())");
  await playground.choose("Language", "fa");
  await step(playground);
  const overflows = () => page.$eval(".stepper-calls", (n) => n.scrollWidth > n.clientWidth + 50);
  for (let i = 0; i < 200 && !(await overflows()); i++) await page.keyboard.press("PageDown");
  assert.ok(await overflows());
  const pane = await boxOf(page, ".stepper-calls");
  const heading = await boxOf(page, ".stepper-calls .stepper-heading");
  assert.ok(heading.right <= pane.right, `${heading.right} is past ${pane.right}`);
});

test("a notice covers nothing", async (t) => {
  const playground = await open(t);
  const { page } = playground;
  for (const size of [projector, { width: 390, height: 844 }, { width: 1280, height: 800 }]) {
    await page.setViewport(size);
    await step(playground);
    await playground.copyWith("Share");
    await playground.expectNotice(/copied/);
    const notice = await boxOf(page, ".workbench-notice");
    assert.ok(notice.bottom <= size.height);
    for (const part of ["toolbar", "tabs", "editor", "views", "console", "stepper", "scopes"]) {
      const box = await boxOf(page, `.playground-${part}`);
      const across = box && box.left < notice.right && notice.left < box.right;
      assert.ok(!(across && box.top < notice.bottom && notice.top < box.bottom), part);
    }
    await playground.press("Stop");
  }
});

test("with touch, every control is 44 px each way", onlyChromium, async (t) => {
  const playground = await open(t, phone);
  const assertLarge = async () => {
    const small = await playground.page.$$eval(
      "button, select, textarea, a.egg-button, label:has(input), [type=range]",
      (controls) =>
        controls
          .filter((control) => control.checkVisibility({ visibilityProperty: true }))
          .filter((control) => Math.min(control.offsetWidth, control.offsetHeight) < 44)
          .map((control) => control.outerHTML.slice(0, 120)),
    );
    assert.deepEqual(small, []);
  };
  for (const name of ["Menu", "Menu", "More", "More", "Tree", "Console", "Step", "History"]) {
    await playground.press(name);
    await assertLarge();
  }
});

test("in forced colours, the chosen tab and tree mode stand out", onlyChromium, async (t) => {
  const { page } = await open(t);
  const session = await page.createCDPSession();
  const features = [{ name: "forced-colors", value: "active" }];
  await session.send("Emulation.setEmulatedMedia", { features });
  for (const state of ["aria-selected", "aria-pressed"]) {
    const colours = (value) =>
      page.$eval(`button[${state}="${value}"]`, (node) => getComputedStyle(node).color);
    assert.notEqual(await colours(true), await colours(false), state);
  }
});
