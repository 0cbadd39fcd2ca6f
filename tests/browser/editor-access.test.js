// The editor and the console on Android, on other layouts, in little room, and by ear.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { importSource } from "../../web/build/bundle.js";
import { browserName } from "./support/browser.js";
import { CellHandle } from "./support/cell.js";
import { PlaygroundPage, usePlayground } from "./support/playground.js";

const { newPage, open, url } = await usePlayground();
const { encodeFragment } = await importSource("web/shared/storage/share-link.ts");
const emulated = { skip: browserName !== "chromium" && "only Chromium can emulate this" };

const android =
  "Mozilla/5.0 (Linux; Android 14; Pixel 8) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36";
/** The fault needs redraws between the keys, so these are a person's pace and no wait. */
const keyMilliseconds = 200;

async function androidPage(t) {
  const page = await newPage(t, { width: 390, height: 844, hasTouch: true, isMobile: true });
  const session = await page.createCDPSession();
  await session.send("Emulation.setUserAgentOverride", {
    userAgent: android,
    platform: "Linux armv81",
  });
  const compose = async (word) => {
    for (let end = 1; end <= word.length; end++) {
      const text = word.slice(0, end);
      await session.send("Input.imeSetComposition", {
        text,
        selectionStart: end,
        selectionEnd: end,
      });
      await pause(keyMilliseconds);
    }
  };
  /** As Gboard does: a word is composed and then committed, and a sign is committed at once. */
  const gboard = async (keys) => {
    for (const [text] of keys.matchAll(/[a-z]+|./g)) {
      if (/[a-z]/.test(text)) await compose(text);
      await session.send("Input.insertText", { text });
      await pause(keyMilliseconds);
    }
  };
  return { page, compose, gboard };
}

test("on Android, what is typed or composed is the program", emulated, async (t) => {
  const { page, compose, gboard } = await androidPage(t);
  const playground = await PlaygroundPage.open(page, url);
  const program = 'print(+("a", "b"))';
  for (const type of [(keys) => page.keyboard.type(keys, { delay: keyMilliseconds }), gboard]) {
    await playground.keys("Escape");
    await page.focus(".editor .cm-content");
    await playground.keys("Control+a");
    await type(program);
    await playground.expectSource(program);
  }

  await playground.keys("Control+a");
  await compose("do");
  await page.tap(".playground-editor .editor-keys button");
  await gboard("x)");
  await playground.expectSource("do(x)");
});

/** Presses a key as a layout reports it. Alt is 1, Ctrl 2, ⌘ 4 and Shift 8. */
async function pressOn(page, modifiers, code, key, text) {
  const session = await page.createCDPSession();
  await session.send("Input.dispatchKeyEvent", { type: "keyDown", modifiers, code, key, text });
  await session.send("Input.dispatchKeyEvent", { type: "keyUp", modifiers, code, key });
}

test("the editor's shortcuts work on Spanish and Persian layouts", emulated, async (t) => {
  const playground = await open(t);
  await playground.write("1");
  for (const [modifiers, code, key, expected] of [
    [10, "Period", ":", "  1"],
    [10, "Comma", ";", "1"],
    [10, "Digit7", "/", "# 1"],
    [2, "Slash", "/", "1"],
    [2, "BracketRight", "چ", "  1"],
    [2, "BracketLeft", "ج", "1"],
  ]) {
    await pressOn(playground.page, modifiers, code, key);
    assert.equal(await playground.source(), expected, key);
  }
});

test("a Mac's Option types its character", emulated, async (t) => {
  const page = await newPage(t);
  const session = await page.createCDPSession();
  await session.send("Emulation.setUserAgentOverride", {
    userAgent: "Chrome/140",
    platform: "MacIntel",
  });
  const playground = await PlaygroundPage.open(page, url);
  await page.focus(".editor .cm-content");
  await pressOn(page, 4, "KeyA", "a");
  await pressOn(page, 9, "KeyM", "Â", "Â");
  await pressOn(page, 1, "BracketLeft", "[", "[");
  await playground.expectSource("Â[");
});

test("no Fix is applied to another text than its own", async (t) => {
  const playground = await open(t);
  const source = "do(define(cat, 1), define(car, 2), caz)";
  await playground.run(source);
  await playground.expectText(".console .editor-fix", "Fix (1)Fix (2)");
  const buttons = await playground.page.$$(".editor-problem .editor-fix");
  assert.equal(buttons.length, 2);
  await playground.keys("Home");
  await playground.page.keyboard.type(" ");
  assert.deepEqual(await playground.texts(".console .editor-fix"), []);
  for (const button of buttons) await button.evaluate((stale) => stale.click());
  assert.equal(await playground.source(), ` ${source}`);
});

/** What is amiss with the code, the cursor and the Fix buttons while the strip shows. */
function stripFaults(strip) {
  const root = strip.getRootNode();
  const scroller = strip.parentElement.querySelector(".cm-scroller");
  const isOnTop = (node) => {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    const at = (y) => root.elementFromPoint((left + right) / 2, y);
    return node.contains(at(top + 2)) && node.contains(at(bottom - 2));
  };
  const lines = scroller.clientHeight / Number.parseFloat(getComputedStyle(scroller).lineHeight);
  return [
    lines < 3 && `${lines} lines`,
    !isOnTop(scroller.querySelector(".cm-line:last-child")) && "the cursor's line is hidden",
    ![...strip.querySelectorAll(".editor-fix")].every(isOnTop) && "Fix is cut off",
  ].filter(Boolean);
}

for (const [address, width, height, lang] of [
  ["embed.html", 320, 300, "en"],
  ["embed.html", 320, 300, "fa"],
  ["embed.html", 700, 300, "en"],
  ["", 320, 480, "fa"],
  ["", 1280, 600, "en"],
]) {
  test(`the strip leaves the code in view: ${address} ${width}×${height} ${lang}`, async (t) => {
    const hasTouch = width < 400 && browserName === "chromium";
    const page = await newPage(t, { width, height, hasTouch, isMobile: hasTouch });
    const languages = (tag) => Object.defineProperty(navigator, "languages", { value: [tag] });
    await page.evaluateOnNewDocument(languages, lang);
    await page.goto(url + address + (await encodeFragment({ source: "1", extras: false })));
    if (address) await CellHandle.live(page);
    await (await page.waitForSelector(">>> .editor .cm-content")).click();
    await new PlaygroundPage(page).keys("Control+a");
    await page.keyboard.type(`do(define(cat, 1), define(car, 2),${"\n".repeat(20)}caz)`);
    const strip = await page.$(">>> .editor-problem");
    const offersBoth = (shown) => !shown.inert && shown.querySelector(".editor-fix + .editor-fix");
    await page.waitForFunction(offersBoth, {}, strip);
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))),
    );
    assert.deepEqual(await strip.evaluate(stripFaults), []);
  });
}

test("a line never breaks between an operator and its parenthesis", async (t) => {
  const playground = await open(t);
  await playground.write(`array(${"+(1, -(2, *(3, <(4, ==(5, /(6, 7)))))), ".repeat(4)}f(1)(2))`);
  await playground.page.waitForSelector(".editor .editor-punctuation");
  const parted = await playground.page.$eval(".editor .cm-line", (line) => {
    const openers = [...line.querySelectorAll("span")].filter((span) => span.textContent === "(");
    const rowOf = (span) => [...span.getClientRects()].at(-1).top;
    const widths = Array.from({ length: 40 }, (_, index) => 150 + index * 5);
    return widths.filter((width) => {
      line.style.width = `${width}px`;
      const after = openers.filter((span) => span.previousSibling instanceof Element);
      return after.some((span) => rowOf(span) > rowOf(span.previousSibling) + 5);
    });
  });
  assert.deepEqual(parted, []);
});

test("code and output are not for translating", async (t) => {
  const playground = await open(t);
  await playground.run('print("hello")');
  const parts = ".editor .cm-line, .console-line, .console-prompt textarea";
  const flags = await playground.page.$$eval(parts, (all) => all.map((part) => part.translate));
  assert.deepEqual(flags, [false, false, false]);
});

/** Records the text that the live regions of the editor and the console receive. */
async function listen({ page }) {
  await page.evaluate(() => {
    globalThis.heard = [];
    const isLive = (node) => {
      const region = node.closest?.("[aria-live], [role=log], [role=status], [role=alert]");
      return region?.closest(".editor, .console") && region.ariaLive !== "off";
    };
    new MutationObserver((records) => {
      const added = records.flatMap(({ target, addedNodes }) =>
        isLive(target) ? [...addedNodes] : [],
      );
      const sentences = added.filter((node) => node instanceof Element);
      globalThis.heard.push(...sentences.map((node) => node.textContent));
    }).observe(document.body, { childList: true, subtree: true });
  });
  /** Waits for a sentence that starts so, and gives all that was heard since the last call. */
  return async (start) => {
    const isHeard = (wanted) => globalThis.heard.some((text) => text.startsWith(wanted));
    await page.waitForFunction(isHeard, { polling: 50 }, start);
    return page.evaluate(() => globalThis.heard.splice(0));
  };
}

test("a mistake is announced at a pause and at F8, and so is its fix", emulated, async (t) => {
  const playground = await open(t);
  const { page } = playground;
  await playground.write("1");
  await playground.keys("Control+a");
  const hear = await listen(playground);
  await page.evaluate(() =>
    addEventListener(
      "keydown",
      () => {
        globalThis.lastKey = performance.now();
      },
      true,
    ),
  );
  await page.keyboard.type("pritn(1)");
  const mistake = (await hear("Undefined binding: pritn")).slice(-2);
  const silence = await page.evaluate(() => performance.now() - globalThis.lastKey);
  assert.ok(silence > 1500, `announced ${silence} ms after a key`);
  assert.equal(mistake[0], "Undefined binding: pritn, line 1, column 1");
  assert.match(mistake[1], /print/);
  for (let press = 0; press < 2; press++) {
    await playground.keys("F8");
    assert.deepEqual(await hear("Undefined"), mistake);
  }

  const session = await page.createCDPSession();
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  const fixes = nodes.filter(({ role, name }) => role?.value === "button" && name?.value === "Fix");
  const change = "Replaces pritn with print at line 1, column 1.";
  const said = fixes.map(({ description }) => description?.value.replace(/\s+/g, " "));
  assert.ok(said.includes(`Undefined binding: pritn ${change}`), `${said}`);
  const log = nodes.find(({ role }) => role?.value === "log");
  assert.notEqual(log.properties.find(({ name }) => name === "live")?.value.value, "polite");

  await page.focus(".editor-problem .editor-fix");
  await playground.keys("Enter");
  assert.deepEqual(await hear("No mistakes"), [`Fix applied. ${change}`, "No mistakes found."]);
});

test("output is announced in order, or summarised, and a picked line is read", async (t) => {
  const playground = await open(t);
  await playground.write('do(print("a"), print(""), print("c"))');
  const hear = await listen(playground);
  for (let run = 0; run < 2; run++) {
    await playground.run();
    assert.deepEqual(await hear("Value"), ["a", "Empty line", "c", 'Value: "c"']);
  }
  await playground.page.focus('[role="log"]');
  for (let press = 0; press < 3; press++) await playground.keys("ArrowUp");
  assert.deepEqual(await hear("a"), ["c", "Empty line", "a"]);

  await playground.run("do(define(i, 0), while(<(i, 900), print(set(i, +(i, 1)))))");
  assert.deepEqual((await hear("Value")).slice(-2), [
    "900 lines were printed. The last is: 900",
    "Value: false",
  ]);
});

test("stepping back over a print announces no earlier line", async (t) => {
  const playground = await open(t);
  await playground.write('do(print("a"), print("b"), print("c"))');
  const hear = await listen(playground);
  await playground.press("Step");
  await playground.page.waitForSelector(".editor-entering");
  await playground.keys("End");
  assert.deepEqual(await hear("c"), ["a", "b", "c"]);
  for (let press = 0; press < 3; press++) await playground.keys("ArrowLeft");
  await playground.expectText(".console-line", "ab");
  await playground.keys("End");
  assert.deepEqual(await hear("c"), ["c"]);
});

test("on Android, what is typed into Your interpreter is its text", emulated, async (t) => {
  const { page, gboard } = await androidPage(t);
  await page.goto(`${url}interpreter.html`);
  await (await page.waitForSelector(".editor .cm-content")).focus();
  const editor = new PlaygroundPage(page);
  await editor.keys("Control+a");
  await editor.keys("Delete");
  await gboard('f(g("a", "b"))');
  await editor.expectText(".interpreter-code .cm-line", 'f(g("a", "b"))');
  assert.equal(await page.$eval(".editor .cm-content", (field) => field.editContext), null);
});
