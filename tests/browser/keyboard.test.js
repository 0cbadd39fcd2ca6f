// A learner's whole round without eyes or a mouse, and the rule that focus is never lost.

import assert from "node:assert/strict";
import { test } from "node:test";
import { browserName } from "./support/browser.js";
import { CellHandle, useCells } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";
import { serve } from "./support/server.js";

const { newPage, open } = useCells();
const inChromium = { skip: browserName !== "chromium" && "only Chromium shows that tree" };

const options = `#| panes: editor tree console stepper
#| check: n => 3
#| hint: Add them.
#| solution: define(n, 3)
`;
const exercise = `<pre class="egg">${options}define(n, 0)</pre><a href="#after">After</a>`;

/** Runs in the page. */
function focused() {
  const { activeElement } = document;
  const node = activeElement.shadowRoot?.activeElement ?? activeElement;
  return node !== document.body && node.checkVisibility({ visibilityProperty: true }) && node;
}

/** A user of a screen reader: has the keys, the accessibility tree, and what live regions say. */
class Listener {
  constructor(page) {
    this.page = page;
  }

  static async on(page) {
    await page.evaluate(() => {
      globalThis.heard = [];
      const regions = "[aria-live], [role=log], [role=status], [role=alert]";
      const root = document.querySelector("egg-playground")?.shadowRoot ?? document.body;
      new MutationObserver((records) => {
        for (const { target, addedNodes } of records) {
          const region = target.closest(regions);
          if (!region || region.ariaLive === "off" || !region.checkVisibility()) continue;
          globalThis.heard.push([...addedNodes].map((node) => node.textContent).join(""));
        }
      }).observe(root, { childList: true, subtree: true });
    });
    return new Listener(page);
  }

  async press(...combinations) {
    for (const keys of combinations.map((combination) => combination.split("+"))) {
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  /** The role and the name of what has the focus, as the browser gives them to a screen reader. */
  async where() {
    const root = await this.page.waitForFunction(focused);
    const { role, name } = await this.page.accessibility.snapshot({ root, interestingOnly: false });
    return `${role} ${name}`;
  }

  async goTo(pattern, key = "Tab") {
    const passed = [];
    while (passed.length < 40) {
      passed.push(await this.where());
      if (pattern.test(passed.at(-1))) return;
      // Tab indents in the editor, unless it follows Esc.
      await this.press(...(passed.at(-1).startsWith("textbox") ? ["Escape", key] : [key]));
    }
    assert.fail(`${pattern} is not among ${passed.join("; ")}`);
  }

  async hear(pattern) {
    const isHeard = (source) => globalThis.heard.some((text) => new RegExp(source).test(text));
    await this.page.waitForFunction(isHeard, { polling: 50 }, pattern.source).catch(async () => {
      assert.fail(`${pattern} is not in ${await this.page.evaluate(() => globalThis.heard)}`);
    });
    await this.page.evaluate(() => globalThis.heard.splice(0));
  }
}

async function wholeRound(learner, write) {
  await learner.press("Tab");
  await learner.goTo(/^textbox/);
  await write("define(n, print(+(1 1)))");
  await learner.hear(/is missing/);
  await learner.goTo(/^button Fix/);
  await learner.press("Enter");
  await learner.hear(/^Fix applied/);
  await learner.press("Control+Enter");
  await learner.hear(/^2/);

  await learner.goTo(/^treeitem/);
  await learner.press("Home", "ArrowDown", "ArrowDown");
  assert.equal(await learner.where(), "treeitem print, application");

  await learner.press("Control+Shift+Enter");
  await learner.hear(/define/);
  assert.match(await learner.where(), /^button Forward/);
  await learner.press("End");
  await learner.hear(/n is now 2/);
  await learner.press("Escape");
  assert.match(await learner.where(), /^textbox/);

  await learner.press(
    "Control+End",
    ...Array(3).fill("ArrowLeft"),
    "Backspace",
    "2",
    "Control+Enter",
  );
  await learner.hear(/^Solved/);
}

test(
  "a learner writes, mends, runs, explores, steps and solves, in a cell",
  inChromium,
  async (t) => {
    const page = await open(t, exercise);
    await CellHandle.live(page);
    const learner = await Listener.on(page);
    await wholeRound(learner, async (source) => {
      await learner.press("Control+a");
      await page.keyboard.type(source);
    });
  },
);

test("and does the same in the playground", inChromium, async (t) => {
  const { page } = await PlaygroundPage.open(await newPage(t), await serve());
  const learner = await Listener.on(page);
  await wholeRound(learner, async (source) => {
    await learner.press("Control+a");
    await page.keyboard.type(`#| check: n => 3\n${source}`);
  });
});

/** These leave the page, or open a dialog of the browser's own. */
const leavesPage = /^(Open|Save|Load|Export|Copy)/;

/** Runs in the page. Focuses the nth button, after opening the menu that it is in. */
function focusButton(index, skipped) {
  const root = document.querySelector("egg-playground")?.shadowRoot ?? document;
  const button = root.querySelectorAll("button")[index];
  if (!button) return undefined;
  const name = (button.ariaLabel ?? button.textContent).trim();
  if (new RegExp(skipped).test(name) || button.matches(":disabled, [hidden], [hidden] *"))
    return "";
  const opener = button.closest(".egg-menu")?.previousElementSibling;
  opener?.focus();
  opener?.click();
  button.focus();
  if (button.matches(":focus")) return name;
  if (opener) button.closest(".egg-menu").hidePopover();
  return "";
}

/** Presses every button in turn, each in the state that `prepare` makes. */
async function assertKeepsFocus(page, prepare) {
  const learner = new Listener(page);
  const pressed = [];
  for (let index = 0; ; index++) {
    await prepare(learner).catch(() => assert.fail(`cannot step after ${pressed.at(-1)}`));
    const name = await page.evaluate(focusButton, index, leavesPage.source);
    if (name === undefined) break;
    if (!name) continue;
    pressed.push(name);
    await learner.press("Enter");
    const assertFocus = async (when) => {
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      );
      await page.waitForFunction(focused).catch(() => assert.fail(`focus is lost ${when} ${name}`));
    };
    await assertFocus("after");
    if (!(await page.$("pierce/:popover-open, dialog[open]"))) continue;
    await learner.press("Escape");
    await assertFocus("on closing");
  }
  assert.ok(pressed.length > 20, `${pressed}`);
}

async function keepStepping(learner) {
  const isStepping = () =>
    (document.querySelector("egg-playground")?.shadowRoot ?? document)
      .querySelector(".stepper-forward")
      .checkVisibility();
  if (await learner.page.evaluate(isStepping)) return;
  await learner.press("Control+Shift+Enter");
  await learner.page.waitForFunction(isStepping);
}

test("no button of a cell loses the focus", async (t) => {
  const page = await open(t, exercise);
  await (await CellHandle.live(page)).run();
  await assertKeepsFocus(page, keepStepping);
});

test("no button of a narrow playground loses the focus", async (t) => {
  const playground = await PlaygroundPage.open(
    await newPage(t, { width: 320, height: 600 }),
    await serve(),
  );
  await playground.run(`${options}define(n, 0)`);
  await playground.page.waitForFunction(focused);
  await playground.copyWith("Share");
  await assertKeepsFocus(playground.page, keepStepping);
});

test("while a cell fills the window, Tab does not reach the page behind it", async (t) => {
  const page = await open(t, `<a href="#before">Before</a>${exercise}`);
  const cell = await CellHandle.live(page);
  const reachable = () =>
    page.$$eval(
      "a",
      (links) => links.filter((link) => link.focus() ?? link.matches(":focus")).length,
    );
  await cell.press("Fill the window");
  assert.equal(await reachable(), 0);
  await cell.press("Fill the window");
  assert.equal(await reachable(), 2);
});
