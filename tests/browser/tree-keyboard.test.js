// The tree and the stepper without eyes or a mouse, as the browser's accessibility tree has them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { browserName } from "./support/browser.js";
import { usePlayground } from "./support/playground.js";

const { open } = await usePlayground();
const inChromium = { skip: browserName !== "chromium" && "only Chromium shows that tree" };

async function stepping(t, source, viewport) {
  const playground = await open(t, viewport);
  await playground.write(source);
  await playground.press("Step");
  await playground.page.waitForSelector(".stepper-forward:focus");
  await playground.expectText(".stepper-count", /^1 of/);
  return playground;
}

/** The nodes that are not ignored, each with its role, name, properties and children. */
async function accessibleNodes(page) {
  const { nodes } = await (await page.createCDPSession()).send("Accessibility.getFullAXTree");
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const all = [];
  function read({ ignored, role, name, properties = [], childIds = [] }) {
    const children = childIds.flatMap((id) => (byId.has(id) ? read(byId.get(id)) : []));
    if (ignored) return children;
    const states = Object.fromEntries(properties.map((state) => [state.name, state.value.value]));
    all.push({ role: role.value, name: name?.value ?? "", ...states, children });
    return [all.at(-1)];
  }
  read(nodes[0]);
  return all;
}

async function heardTree(page) {
  const { children } = (await accessibleNodes(page)).find(({ role }) => role === "tree");
  return children.map(({ role, name, level, selected, expanded }) => {
    const fold = expanded === undefined ? "" : expanded ? " open" : " folded";
    return `${role} ${level}: ${name}${fold}${selected ? " selected" : ""}`;
  });
}

test(
  "the tree has levels, kinds, folds, a selection and the values of a step",
  inChromium,
  async (t) => {
    const playground = await stepping(t, "do(*(+(1, 2), 4), f(5))");
    const { page } = playground;
    await playground.keys("PageDown");
    await playground.keys("PageDown");
    await playground.keys("PageDown");
    await playground.expectText(".stepper-sentence", /gives 3/);
    await page.$eval('[role="treeitem"][tabindex="0"]', (it) => it.focus());
    for (const key of ["End", "ArrowLeft", "ArrowLeft"]) await playground.keys(key);
    assert.deepEqual(await heardTree(page), [
      "treeitem 1: do, special form open",
      "treeitem 2: *, application open",
      "treeitem 3: + → 3, application open",
      "treeitem 4: 1, number",
      "treeitem 4: 2, number",
      "treeitem 3: 4, number",
      "treeitem 2: f, application folded selected",
    ]);
    // The protocol leaves out an item's place among its siblings, which the browser takes from these.
    const place = await page.$eval(":focus", (it) => [it.ariaPosInSet, it.ariaSetSize]);
    assert.deepEqual(place, ["2", "2"]);
  },
);

test("Play is silent, and pausing it says the step reached", inChromium, async (t) => {
  const playground = await stepping(t, "do(define(n, 0), while(<(n, 999), set(n, +(n, 1))))");
  const spoken = ({ role, name, children }) =>
    role === "StaticText" ? name : children.map(spoken).join("");
  const announcements = async () =>
    (await accessibleNodes(playground.page)).filter(({ live }) => live === "polite").map(spoken);
  const [first] = await playground.texts(".stepper-sentence");
  assert.ok((await announcements()).includes(first));
  await playground.keys("p");
  await playground.expectText(".stepper-count", /^(?!1 )/);
  assert.deepEqual((await announcements()).join("").trim(), "");
  await playground.keys("p");
  await playground.page.waitForFunction(() => {
    const textOf = (query) => document.querySelector(query).textContent;
    return textOf(".stepper-narration").startsWith(`Paused at step ${textOf(".stepper-count")}.`);
  });
  assert.match((await announcements()).join("\n"), /^Paused at step \d+ of [\d,]+\. ?\S/m);
});

test("Esc closes the stepper's menu, from its button or from inside, and only then the stepper", async (t) => {
  const playground = await stepping(t, "+(1, 2)");
  const { page } = playground;
  for (const keys of [["Enter"], ["Enter", "Tab"]]) {
    await page.focus(".stepper .egg-more");
    for (const key of keys) await playground.keys(key);
    await page.waitForSelector(".stepper .egg-menu:popover-open");
    await playground.keys("Escape");
    await page.waitForSelector(".stepper .egg-more:focus + .egg-menu:not(:popover-open)");
    await playground.expectText(".stepper-sentence", /./);
  }
  await playground.keys("Escape");
  await page.waitForSelector(".editor .cm-content:focus");
});

test("the focus stays in the tree when the parser's last node goes", async (t) => {
  const playground = await stepping(t, "f(1)");
  const { page } = playground;
  await playground.press("Parse");
  await playground.expectText(".tree-label", "");
  await playground.keys("PageDown");
  await (await page.waitForSelector('[role="treeitem"]')).evaluate((it) => it.focus());
  await playground.keys("PageUp");
  await page.waitForSelector('[role="tree"]:focus');
  await playground.keys("PageDown");
  await page.waitForSelector('[role="treeitem"]:focus');
});

test("no button of the tree or the stepper drops the focus", async (t) => {
  const source = "do(define(f, fun(n, if(<(n, 12), +(n, f(+(n, 1))), nope))), f(0))";
  const playground = await stepping(t, source, { width: 1000, height: 800 });
  const { page } = playground;
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = () => {};
  });
  await playground.keys("End");
  await page.waitForSelector(".stepper-calls .stepper-more");
  const pressed = new Set();
  for (const part of [".stepper-body", ".tree", ".stepper"]) {
    const count = (await page.$$(`${part} button`)).length;
    for (let index = count - 1; index >= 0; index--) {
      const name = await page.$$eval(
        `${part} button`,
        (buttons, at) => {
          const button = buttons[at];
          if (!button || button.matches(".stepper-close, .egg-more")) return undefined;
          const opener = button.closest(".egg-menu:not(:popover-open)")?.previousElementSibling;
          opener?.focus();
          opener?.click();
          button.focus();
          return button.matches(":focus") ? (button.ariaLabel ?? button.textContent) : undefined;
        },
        index,
      );
      if (!name) continue;
      pressed.add(name);
      await playground.keys("Enter");
      const isKept = await page.evaluate(async () => {
        await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
        return document.activeElement !== document.body && document.activeElement.checkVisibility();
      });
      assert.ok(isKept, name);
    }
  }
  assert.ok(["JSON", "Parse", "Back to a breakpoint"].every((name) => pressed.has(name)));
});
