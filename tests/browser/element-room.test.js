// Cells on phones and projectors.

import assert from "node:assert/strict";
import { test } from "node:test";
import { CellHandle, useCells } from "./support/cell.js";

const { openCell } = useCells();

const long = `do(\n${Array.from({ length: 30 }, (_, at) => `  print(${at})`).join(",\n")})`;
const block = (text) => `<pre class="egg">${text}</pre>`;
const around = (html) => `<p style="height: 300px"></p>${html}<p style="height: 2000px"></p>`;

/** How much of a part's height is in the window. */
function heightInView({ shadowRoot }, selector) {
  const { top, bottom } = shadowRoot.querySelector(selector).getBoundingClientRect();
  return Math.min(bottom, innerHeight) - Math.max(top, 0);
}

for (const [width, height, lines] of [
  [853, 480, 8],
  [390, 844, 8],
  [844, 390, 6],
]) {
  test(`at ${width}×${height}, Run and then Step shows ${lines} lines beside the stepper`, async (t) => {
    const cell = await openCell(t, around(block(long)), { viewport: { width, height } });
    await cell.run();
    await cell.press("Step");
    await cell.expectText(".stepper-count", /^1 of/);
    const shows = `(host) => (${heightInView})(host, ".cm-scroller") >= ${lines * 22.4}
      && (${heightInView})(host, "[part=stepper]") >= 200`;
    await cell.page.waitForFunction(`(${shows})(document.querySelector("egg-playground"))`);
  });
}

test("the reader chooses the view beside the code, and a pane to fill the window", async (t) => {
  const body = block("#| panes: editor tree console stepper\nprint(1)");
  const cell = await openCell(t, around(body), { viewport: { width: 853, height: 480 } });
  async function choose(label, value) {
    await (await cell.waitFor(`select[aria-label="${label}"]:not([hidden])`)).select(value);
    const parts = [
      ".cm-content",
      ".stepper-count",
      ".stepper-body",
      "[part=tree]",
      "[part=console]",
    ];
    const tall = await Promise.all(parts.map((part) => cell.host.evaluate(heightInView, part)));
    return ["code", "controls", "state", "tree", "console"]
      .filter((_, at) => tall[at] > [0, 0, 200, 200, 200][at])
      .join(" ");
  }
  await cell.press("Step");
  await cell.expectText(".stepper-count", /^1 of/);
  assert.equal(await choose("Beside the code", "tree"), "code controls tree");
  assert.equal(await choose("Beside the code", "console"), "code controls console");
  assert.equal(await choose("Beside the code", "scopes"), "code controls state");
  await cell.press("Fill the window");
  assert.equal(await choose("Pane that fills the window", "tree"), "controls tree");
  assert.equal(await choose("Pane that fills the window", "console"), "controls console");
  assert.equal(await choose("Pane that fills the window", "editor"), "code controls");
});

test("in a tall window the code keeps its width while stepping", async (t) => {
  const cell = await openCell(t, block("1"));
  const width = async () => (await (await cell.waitFor("[part=editor]")).boundingBox()).width;
  const before = await width();
  await cell.press("Step");
  await cell.expectText(".stepper-count", /^1 of/);
  assert.equal(await width(), before);
});

test("the toolbar folds instead of wrapping, and its menu works", async (t) => {
  const cell = await openCell(t, block("1"), { lang: "es", viewport: { width: 300, height: 600 } });
  const rows = ({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll("[part=toolbar] :is(button, a)")]
      .filter((control) => control.checkVisibility())
      .map((control) => control.getBoundingClientRect())
      .map(({ top, right }) => `${Math.round(top)} ${right <= innerWidth}`);
  assert.equal(new Set(await cell.host.evaluate(rows)).size, 1);
  assert.equal(await cell.shows("[part=open]"), false);
  await (await cell.waitFor("[part=toolbar] .egg-more")).click();
  assert.equal(await cell.shows("[part=open]"), true);
});

test("a cell fills the window and comes back, and the page stays where it was", async (t) => {
  const cell = await openCell(t, around(`<div style="scale: 0.8">${block("1")}</div>`));
  const pageHeight = () => cell.page.evaluate(() => document.body.offsetHeight);
  const before = [await cell.host.evaluate(heightInView, ".cell"), await pageHeight()];
  await cell.press("Fill the window");
  assert.equal(await cell.host.evaluate(heightInView, ".cell"), 800);
  assert.equal(await pageHeight(), before[1]);
  await cell.page.keyboard.press("Escape");
  assert.equal(Math.round(await cell.host.evaluate(heightInView, ".cell")), Math.round(before[0]));
});

test("the reader's text size holds for every cell of the page, and after a reload", async (t) => {
  const cell = await openCell(t, block("1") + block("#| text-scale: 2\n2"));
  const sizes = () =>
    cell.page.$$eval("egg-playground", (cells) =>
      cells.map(({ shadowRoot }) => getComputedStyle(shadowRoot.querySelector("pre")).fontSize),
    );
  assert.deepEqual(await sizes(), ["14px", "28px"]);
  await (await cell.waitFor(".cell-text-size")).select("1.5");
  assert.deepEqual(await sizes(), ["21px", "21px"]);
  await cell.page.reload();
  const again = await CellHandle.live(cell.page);
  const line = await again.waitFor(".cm-line");
  assert.equal(await line.evaluate((it) => getComputedStyle(it).fontSize), "21px");
});

test("the pane parser steps through the parse, with the code and the tree", async (t) => {
  const cell = await openCell(t, block("#| panes: parser\nf(1)(2)"));
  await cell.press("Step");
  await cell.expectText("[part=stepper]", /parseExpression/);
  assert.deepEqual(
    [await cell.shows(".cm-content"), await cell.shows("[part=tree]")],
    [true, true],
  );
});

test("on a phone a parser's cell shows the tree, and calls nothing Scopes", async (t) => {
  const viewport = { width: 390, height: 700 };
  const cell = await openCell(t, around(block("#| panes: parser\n+(1, 2)")), { viewport });
  await cell.press("Step");
  await cell.waitFor('[data-box="views"]');
  const list = await cell.waitFor('select[aria-label="Beside the code"]');
  const labels = await list.$$eval("option:not([hidden])", (all) => all.map(({ text }) => text));
  assert.deepEqual(labels, ["Parse", "Tree"]);
});

test("a cell has completion and folding", async (t) => {
  const cell = await openCell(t, block("do(1,\n   2)"));
  await (await cell.waitFor(".editor-fold")).click();
  await cell.waitFor(".cm-foldPlaceholder");
  await cell.write("pri");
  await cell.expectText(".cm-tooltip-autocomplete", /print/);
});
