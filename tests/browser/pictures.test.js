// Pictures of the tree and the scopes: in files and on paper.

import assert from "node:assert/strict";
import { test } from "node:test";
import { browserName } from "./support/browser.js";
import { useCells } from "./support/cell.js";
import { usePlayground } from "./support/playground.js";

const { open } = await usePlayground();
const { openCell } = useCells();

async function steppedTo(t, source, sentence, viewport) {
  const playground = await open(t, viewport);
  await playground.write(source);
  await playground.press("Step");
  await playground.page.waitForSelector(".stepper-forward:focus");
  for (let step = 1; ; step++) {
    await playground.expectText(".stepper-count", new RegExp(`^${step} of`));
    if (sentence.test((await playground.texts(".stepper-sentence"))[0])) return playground;
    await playground.keys("ArrowRight");
  }
}

/** Presses a button that saves an SVG, and shows that in a frame. Gives its shapes as they are drawn. */
async function saved(playground, button) {
  await playground.page.evaluate(() => {
    globalThis.saved = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this.href);
      };
    });
  });
  await playground.press(button);
  return playground.page.evaluate(async () => {
    const frame = Object.assign(document.createElement("iframe"), { src: await globalThis.saved });
    await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
    const all = (query) =>
      [...frame.contentDocument.querySelectorAll(query)].map((it) => ({
        ...it.getBoundingClientRect().toJSON(),
        text: it.textContent,
        stroke: it.getAttribute("stroke"),
      }));
    const picture = { title: all("title")[0].text, texts: all("text"), paths: all("path") };
    frame.remove();
    return picture;
  });
}

const encloses = (outer, inner) =>
  outer.left <= inner.left &&
  inner.right <= outer.right &&
  outer.top <= inner.top &&
  inner.bottom <= outer.bottom;
const accent = "rgb(244, 178, 35)";

test("a tree saved while stepping has the current ring and value, and keeps runs of spaces", async (t) => {
  const playground = await steppedTo(t, 'do(+(1, 2), "a     b", "abbbbbb")', /gives 3/);
  const { title, texts, paths } = await saved(playground, "Export as SVG");
  const label = (wanted) => texts.find(({ text }) => text === wanted);
  assert.equal(title, 'Syntax tree of do(+(1, 2), "a     b", "abbbbbb")');
  const rings = paths.filter(({ stroke }) => stroke === accent);
  assert.equal(rings.length, 1);
  assert.ok(encloses(rings[0], label("+")) && encloses(rings[0], label("3")));
  assert.ok(Math.abs(label('"a     b"').width - label('"abbbbbb"').width) < 2);
});

test("the scopes are saved with their cards, bindings and arrows, also from a phone", async (t) => {
  const source = 'do(define(adder, fun(a, fun(b, +(a, b)))), adder("<i>&")(3))';
  const playground = await steppedTo(t, source, /^a is/, { width: 360, height: 700 });
  const { title, texts, paths } = await saved(playground, "Export the scopes as SVG");
  const label = (wanted) => texts.find(({ text }) => text === wanted);
  assert.match(title, /^The scopes at step \d+ of \d+$/);
  const current = paths.find(({ stroke }) => stroke === accent);
  assert.ok(encloses(current, label("b")) && encloses(current, label("3")));
  assert.ok(!encloses(current, label('"<i>&"')));
  assert.ok(
    paths.some(({ stroke }) => stroke === "rgb(23, 97, 140)"),
    "an arrow to a captured scope",
  );
  const [paper, ...shapes] = paths;
  assert.ok([...shapes, ...texts].every((shape) => encloses(paper, shape)));
  assert.ok(!texts.some(({ text }) => text.includes("whose parent")));
});

const inChromium = { skip: browserName !== "chromium" && "only Chromium can be shown as on paper" };

test("on paper a long tree is whole and fits a sheet, with no controls", inChromium, async (t) => {
  const playground = await open(t);
  const { page } = playground;
  await playground.write(`array(${"+(1, 2),\n".repeat(200)}last)`);
  await playground.expectText(".tree-label", /^array/);
  await page.emulateMediaType("print");
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const shown = (query) =>
      [...document.querySelectorAll(query)].filter((it) => it.checkVisibility());
    const labels = shown(".tree .tree-label");
    const [top, bottom] = [labels[2], labels.at(-1)].map((it) => it.getBoundingClientRect().top);
    return { labels: labels.length, buttons: shown(".tree button").length, height: bottom - top };
  });
  assert.deepEqual([printed.labels, printed.buttons], [602, 0]);
  assert.ok(printed.height > 800 && printed.height < 900, `${printed.height}`);
});

test("a figure is whole and legible, has no buttons, and folds by the keys", async (t) => {
  const source = `array(${"+(1, 2), ".repeat(30)}last)`;
  const cell = await openCell(t, `<egg-playground panes="tree">${source}</egg-playground>`);
  await cell.expectText(".tree-label", /last$/);
  const measure = () =>
    cell.host.evaluate((host) => {
      const frame = host.getBoundingClientRect();
      const labels = [...host.shadowRoot.querySelectorAll(".tree-label")].map((it) =>
        it.getBoundingClientRect(),
      );
      const isShown = ({ top, bottom, height }) =>
        top >= frame.top && bottom <= frame.bottom && height >= 12;
      return { shown: labels.filter(isShown).length, height: frame.height };
    });
  const whole = await measure();
  assert.equal(whole.shown, 92);
  assert.deepEqual(await cell.texts("button"), []);
  await (await cell.waitFor('[role="treeitem"]')).evaluate((root) => root.focus());
  await cell.keys("ArrowDown");
  await cell.keys("ArrowLeft");
  await cell.waitFor('[aria-expanded="false"]:focus');
  assert.ok((await measure()).height < whole.height);
});
