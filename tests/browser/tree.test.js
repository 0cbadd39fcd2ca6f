import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { usePlayground } from "./support/playground.js";

const { open } = await usePlayground();

const item = (name) => `[role="treeitem"][aria-label^="${name},"]`;
const selected = '[role="treeitem"][aria-selected="true"]';

/** Without transitions, a node is where it will stay as soon as it is drawn. */
async function openWith(t, source, lastLabel) {
  const playground = await open(t);
  await playground.page.evaluate(withReducedMotion);
  await playground.write(source);
  await playground.page.waitForSelector(item(lastLabel));
  return playground;
}

function withReducedMotion() {
  const original = matchMedia;
  globalThis.matchMedia = (query) =>
    original(query.includes("reduced-motion: reduce") ? "all" : query);
}

const names = (page) => page.$$eval('[role="treeitem"]', (all) => all.map((it) => it.ariaLabel));
const boxOf = (page, selector) => page.$eval(selector, (it) => it.getBoundingClientRect().toJSON());

function isInView(selector) {
  const frame = document.querySelector('[role="tree"]').getBoundingClientRect();
  const box = document.querySelector(selector)?.getBoundingClientRect();
  return box && box.top >= frame.top && box.bottom <= frame.bottom && box.right <= frame.right;
}

async function exported(playground, format) {
  await playground.page.evaluate(() => {
    globalThis.saved = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(fetch(this.href).then((response) => response.blob()));
      };
    });
  });
  await playground.press(`Export as ${format}`);
}

test("the compact and literal drawings name each node's kind, and JSON is the book's", async (t) => {
  const playground = await openWith(t, 'if(f(1)(x), "s", 2)', "2");
  const { page } = playground;
  assert.deepEqual(await names(page), [
    "if, special form",
    "apply, application",
    "f, application, operator",
    "1, number",
    "x, word",
    '"s", string',
    "2, number",
  ]);
  const fills = await page.$$eval(".tree-box", (all) => all.map((it) => getComputedStyle(it).fill));
  assert.equal(new Set([0, 1, 3, 4].map((at) => fills[at])).size, 4);

  await playground.write("g(7)");
  await page.waitForSelector(item("7"));
  await playground.press("Literal");
  await playground.expectText(".tree-label", "applyg7");
  await playground.expectText(".tree-edge-name", /operator.*args/);
  await playground.press("JSON");
  assert.deepEqual(JSON.parse(await playground.copyWith("Copy JSON")), {
    type: "apply",
    operator: { type: "word", name: "g" },
    args: [{ type: "value", value: 7 }],
  });
});

test("hovering a node marks its source", async (t) => {
  const playground = await openWith(t, "do(1, +(2, 33))", "33");
  await playground.page.hover(`${item("+")} .tree-label`);
  await playground.expectText(".editor-hovered", "+(2, 33)");
});

test("keys walk, fold and unfold it", async (t) => {
  const playground = await openWith(t, "do(+(1, 2), 33)", "33");
  const { page } = playground;
  await page.click(`${item("do")} .tree-label`);
  for (const [key, label] of [
    ["ArrowDown", "+"],
    ["ArrowRight", "1"],
    ["End", "33"],
    ["ArrowUp", "2"],
    ["ArrowLeft", "+"],
  ]) {
    await playground.keys(key);
    await page.waitForSelector(`${item(label)}[aria-selected="true"]:focus`);
  }
  await playground.expectText(".editor-selected", "+(1, 2)");
  await playground.keys("ArrowLeft");
  await page.waitForSelector(
    `${item("+")}[aria-expanded="false"][aria-level="2"][aria-setsize="2"]`,
  );
  await playground.expectText(".tree-label", "do+33");
  await playground.keys("ArrowRight");
  await playground.expectText(".tree-label", "do+1233");
});

test("it pans, zooms and fits", async (t) => {
  const playground = await openWith(t, "do(1, 33)", "33");
  const { page } = playground;
  const box = () => boxOf(page, item("33"));
  const becomes = (test, before) =>
    page.waitForFunction(
      `(${test})(document.querySelector('${item("33")}').getBoundingClientRect(), ${JSON.stringify(before)})`,
    );
  const first = await box();
  const frame = await boxOf(page, '[role="tree"]');
  await page.mouse.move(frame.left + 30, frame.top + 30);
  await page.mouse.down();
  await page.mouse.move(frame.left + 80, frame.top + 70);
  await page.mouse.up();
  await becomes((now, before) => Math.round(now.left - before.left) === 50, first);
  await page.mouse.wheel({ deltaY: 200 });
  await becomes((now, before) => now.width < before.width * 0.95, first);
  const small = await box();
  await playground.press("Zoom in");
  await becomes((now, before) => now.width > before.width * 1.2, small);
  await playground.press("Fit to view");
  await becomes(
    (now, before) => Math.abs(now.left - before.left) + Math.abs(now.top - before.top) < 2,
    first,
  );
});

test("folds and the view survive edits, through a text that does not parse", async (t) => {
  const playground = await openWith(t, "do(+(1, 2), 33)", "33");
  const { page } = playground;
  await page.click(`${item("+")} .tree-fold-target`);
  await playground.press("Zoom out");
  const view = () => page.$eval('[role="tree"] > g', (it) => it.getAttribute("transform"));
  const before = await view();

  await page.focus(".editor .cm-content");
  for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowRight"]) await playground.keys(key);
  await page.keyboard.type("44 ");
  await page.waitForSelector(".tree-note:not([hidden])");
  await playground.expectText(".tree-label", /\+33$/);
  await page.keyboard.type(",");
  await page.waitForSelector(".tree-note[hidden]");
  await playground.expectText(".tree-label", "do44+33");
  assert.equal(await view(), before);
});

test("a long program opens legibly, and no labels overlap in any script", async (t) => {
  const scripts = 'array(鶏卵の殻, "🥚🐣👩‍👩‍👧", تخم‌مرغ(अंडा, "﷽﷽"), WWWWWWWW(яйцо), last)';
  const playground = await openWith(
    t,
    `do(${scripts},\n${readFileSync("web/locales/en/examples/evaluator.egg")})`,
    "last",
  );
  for (const mode of ["Compact", "Literal", "Top-down", "Compact"]) {
    await playground.press(mode);
    const boxes = await playground.page.$$eval(".tree-label, .tree-edge-name", (all) =>
      all.map((it) => ({ text: it.textContent, ...it.getBoundingClientRect().toJSON() })),
    );
    assert.ok(boxes.length > 100);
    assert.ok(boxes.every(({ text, height }) => height >= 10 || /operator|args/.test(text)));
    const apart = (a, b) =>
      a.right <= b.left || b.right <= a.left || a.bottom <= b.top + 4 || b.bottom <= a.top + 4;
    const overlaps = boxes.flatMap((a, at) =>
      boxes
        .slice(0, at)
        .filter((b) => !apart(a, b))
        .map((b) => [a.text, b.text]),
    );
    assert.deepEqual(overlaps, [], mode);
  }
});

test("of 100,000 nodes only those in view are drawn, and the cursor brings its node into view", async (t) => {
  const source = `array(${"+(1, 2),\n".repeat(25_000)}last)`;
  const playground = await openWith(t, source, "array");
  await playground.keys("ArrowLeft");
  await playground.keys("ArrowLeft");
  await playground.expectText(`${selected} .tree-label`, "last");
  await playground.page.waitForFunction(isInView, {}, selected);
  assert.ok((await names(playground.page)).length < 300);
  await playground.press("Top-down");
  await playground.page.waitForSelector(".tree-top-down");
  await playground.page.waitForFunction(isInView, {}, selected);
  assert.ok((await names(playground.page)).length < 300);
});

test("an exported SVG stands alone, with markup as text", async (t) => {
  const markup = "</text><script>&amp;";
  const playground = await openWith(t, `if("${markup}", a\0\ud800, 33)`, "33");
  await exported(playground, "SVG");
  const picture = await playground.page.evaluate(async () => {
    const text = await (await globalThis.saved).text();
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      tags: [...new Set([...svg.querySelectorAll("*")].map((it) => it.tagName))].sort(),
      labels: [...svg.querySelectorAll("text")].map((it) => it.textContent),
      isPainted: [...svg.querySelectorAll("path, text")].every((it) => it.hasAttribute("fill")),
      usesPage: text.includes("var("),
    };
  });
  assert.deepEqual(picture, {
    tags: ["g", "path", "svg", "text", "title"],
    labels: ["if", `"${markup}"`, "a␀\ufffd", "33"],
    isPainted: true,
    usesPage: false,
  });
});

test("the top-down drawing has parents above the middle of their children, and exports so", async (t) => {
  const playground = await openWith(t, "do(11, +(22, 33), 44)", "44");
  await playground.press("Top-down");
  await exported(playground, "SVG");
  const drawings = await playground.page.evaluate(async () => {
    const text = await (await globalThis.saved).text();
    const saved = new DOMParser().parseFromString(text, "image/svg+xml");
    return [document.querySelector(".tree-canvas"), saved].map((root) =>
      [...root.querySelectorAll("text")].map((label) => {
        const { e, f } = label.parentNode.transform.baseVal.getItem(0).matrix;
        return { x: e + Number(label.getAttribute("x")), y: f };
      }),
    );
  });
  assert.deepEqual(drawings[1], drawings[0]);
  const [root, first, sum, left, right, last] = drawings[0];
  assert.deepEqual([root.x, sum.x], [(first.x + last.x) / 2, (left.x + right.x) / 2]);
  assert.ok(root.y < first.y && first.y === last.y && sum.y < left.y && left.x < right.x);
});

test("an exported PNG is opaque, and has the nodes' colours", async (t) => {
  const playground = await openWith(t, "do(1, 33)", "33");
  await exported(playground, "PNG");
  const { colours, form } = await playground.page.evaluate(async () => {
    const bitmap = await createImageBitmap(await globalThis.saved);
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    const found = new Set();
    for (let at = 0; at < data.length; at += 4) {
      found.add(data[at + 3] === 255 ? `rgb(${data.slice(at, at + 3).join(", ")})` : "clear");
    }
    return {
      colours: [...found],
      form: getComputedStyle(document.querySelector(".tree-box")).fill,
    };
  });
  assert.ok(colours.includes(form), form);
  assert.ok(!colours.includes("clear"));
});

test("the listings mark what belongs to the expression at the cursor", async (t) => {
  const playground = await openWith(t, "fun(a, *(a, 33))", "33");
  await playground.keys("ArrowLeft");
  await playground.keys("ArrowLeft");
  await playground.keys("ArrowLeft");
  await playground.keys("ArrowLeft");
  await playground.keys("ArrowLeft");
  await playground.press("JavaScript");
  await playground.expectText('[aria-label="JavaScript"] .listing-marked', "a * 33");
  await playground.press("Bytecode");
  await playground.expectText('[aria-label="Bytecode"] .listing-marked', /MULTIPLY_K.*33/);
});
