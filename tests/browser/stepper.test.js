import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./support/accessibility.js";
import { usePlayground } from "./support/playground.js";

const { open } = await usePlayground();

const adder = "do(define(adder, fun(a, fun(b, +(a, b)))), adder(2)(3))";
const loop = "do(\ndefine(n, 0),\nwhile(<(n, 3),\nprint(set(n, +(n, 1)))),\nn)";
const power = `do(define(pow, fun(base, exp,
if(==(exp, 0), 1, *(base, pow(base, -(exp, 1)))))),
print(pow(2, 3)))`;
const marked = ".editor-entering, .editor-leaving";

async function stepping(t, source, prepare) {
  const playground = await open(t);
  await playground.write(source);
  await prepare?.(playground);
  await playground.press("Step");
  await playground.page.waitForSelector(".stepper-forward:focus");
  await playground.expectText(".stepper-count", /^1 of/);
  return playground;
}

/** Presses a key, and waits for the step that it leads to. */
async function move(playground, key) {
  const [before] = await playground.texts(".stepper-count");
  await playground.keys(key);
  await playground.expectText(".stepper-count", new RegExp(`^(?!${before})`));
}

async function moveUntil(playground, sentence) {
  while (!sentence.test((await playground.texts(".stepper-sentence"))[0]))
    await move(playground, "ArrowRight");
}

function seek(playground, step) {
  return playground.page.$eval(
    ".stepper-slider",
    (slider, value) => Object.assign(slider, { value }).dispatchEvent(new Event("input")),
    step,
  );
}

test("the editor, the tree, the sentence and the scopes show why a closure still has `a`", async (t) => {
  const playground = await stepping(t, adder);
  const { page } = playground;
  await moveUntil(playground, /^a is 2, found one scope out/);
  await playground.expectText(".editor-leaving", "a");
  await page.waitForSelector('[role="treeitem"][aria-current="step"][aria-label="a → 2, word"]');
  await playground.expectText(".stepper-scope[data-returned]", /adder #1.*kept by a closure.*a.*2/);
  await playground.expectText(".stepper-scope[data-current]", /parent scope is adder #1.*b.*3/);
  await playground.expectText(".stepper-calls li", /^fun\(b, .*\)\(3\) #2.*Program/);
  const arrows = (kind) =>
    page.$$eval(`.stepper-arrows .stepper-arrow-${kind}`, (all) => all.length);
  assert.deepEqual([await arrows("parent"), await arrows("capture")], [3, 1]);

  await move(playground, "ArrowRight");
  await playground.expectText(".tree-result", "23");
});

test("a binding appears when its define runs, and a change is marked", async (t) => {
  const playground = await stepping(t, loop);
  const bindings = ".stepper-scope-program .stepper-binding";
  await playground.expectText(bindings, "");
  await moveUntil(playground, /^n is now 0 in this scope/);
  await playground.expectText(`${bindings}[data-changed]`, /^n.*0/);
  await move(playground, "ArrowRight");
  await playground.expectText(`${bindings}:not([data-changed])`, /^n.*0/);
});

test("small steps are skipped unless asked for, and Back undoes Forward", async (t) => {
  const playground = await stepping(t, "+(1, 2)");
  await move(playground, "ArrowRight");
  await playground.expectText(".stepper-count", "2 of 2");
  await move(playground, "ArrowLeft");
  await playground.expectText(".stepper-count", "1 of 2");
  await playground.page.click(".stepper-settings input");
  await playground.expectText(".stepper-count", "1 of 8");
  await move(playground, "ArrowRight");
  await playground.expectText(".stepper-count", "2 of 8");
  await playground.page.click(".stepper-settings input");
  await playground.expectText(".stepper-sentence", /^\+\(1, 2\) gives 3/);
  await playground.expectText(".stepper-count", "2 of 2");
});

test("each press moves the counter by one, up to an error's small last step and back", async (t) => {
  const playground = await stepping(t, "do(define(f, fun(n, *(n, 2))), f(3), 4, nope)");
  const count = Number((await playground.texts(".stepper-count"))[0].split(" of ")[1]);
  const walk = async (key, numbers) => {
    for (const number of numbers) {
      await playground.keys(key);
      await playground.expectText(".stepper-count", `${number} of ${count}`);
    }
  };
  const numbers = Array.from({ length: count }, (_, n) => n + 1);
  await walk("PageDown", numbers.slice(1));
  await playground.expectText(".stepper-narration", /Undefined binding: nope/);
  await walk("PageUp", numbers.slice(0, -1).reverse());
});

test("a recursion grows in the reduction, while the whole tree stays in view", async (t) => {
  const playground = await stepping(t, power);
  const isWhole = () => {
    const frame = document.querySelector('[role="tree"]').getBoundingClientRect();
    return [...document.querySelectorAll(".tree-box")].every((box) => {
      const { left, top, right, bottom } = box.getBoundingClientRect();
      return (
        left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom
      );
    });
  };
  for (const expression of ["print(*(2, pow(2, 2)))", "print(*(2, *(2, pow(2, 1))))"]) {
    while ((await playground.texts(".stepper-reduction code"))[0] !== expression)
      await move(playground, "ArrowRight");
    await playground.page.waitForFunction(isWhole);
    await playground.press("Top-down");
    await playground.page.focus(".stepper-forward");
  }
  await playground.expectText(".stepper-calls li", /^pow\(2, 2\) #2.*pow\(2, 3\) #1/);
  await playground.expectText(".stepper-scope-program .stepper-binding", /^pow fun\(base, exp\)/);
});

test("scope arrows meet their cards under a transform", async (t) => {
  const playground = await stepping(t, adder);
  await playground.page.$eval(".stepper-body", (body) => {
    body.style.transform = "scale(0.6)";
  });
  await moveUntil(playground, /^a is 2/);
  const gaps = await playground.page.evaluate(() => {
    const boxOf = (query) => document.querySelector(query).getBoundingClientRect();
    const [tip, card] = [
      boxOf(".stepper-arrow-capture .stepper-tip"),
      boxOf(".stepper-scope-program"),
    ];
    return [tip.right - card.right, tip.top - card.top];
  });
  assert.ok(
    gaps.every((gap) => gap > 0 && gap < 10),
    String(gaps),
  );
});

test("Parse mode grows the tree in place, under the book's two functions", async (t) => {
  const playground = await stepping(t, "f(1)(2)");
  const { page } = playground;
  await playground.press("Parse");
  await playground.expectText(".stepper-count", "1 of 12");
  const places = new Map();
  for (const labels of ["f", "f", "f1", "f1", "f1", "applyf1", "applyf12"]) {
    await move(playground, "ArrowRight");
    await playground.expectText(".tree-label", labels);
    const drawn = await page.$$eval(".tree-node", (all) =>
      all.map((it) => [it.textContent, it.getAttribute("transform")]),
    );
    for (const [label, place] of drawn) {
      assert.equal(place, places.get(label) ?? place, label);
      places.set(label, place);
    }
  }
  await playground.expectText(".tree-open .tree-label", "apply");
  await playground.expectText(".editor-read", "f(1)(2");
  await playground.expectText(".editor-unread", ")");
  await playground.expectText(
    ".stepper-parser-calls .stepper-call > :first-child",
    "parseExpressionparseApplyparseApplyparseExpressionparse",
  );
  await assertAccessible(page);
  await move(playground, "u");
  await playground.expectText(".editor-leaving", "f(1)(2)");
  await move(playground, "Home");
  await playground.expectText(".tree-label", "");

  await playground.press("Evaluate");
  await playground.expectText(".stepper-sentence", /^Evaluate the operator/);
  await playground.expectText(".tree-label", "applyf12");
  await playground.expectText(".editor-unread", "");
});

test("Step follows the parser up to a missing comma", async (t) => {
  const playground = await stepping(t, "do(1,\n+(2 3))", ({ page }) =>
    page.click(".cm-lineNumbers .cm-gutterElement:last-child"),
  );
  await move(playground, "b");
  await playground.expectText(".editor-leaving", "+");
  await move(playground, "End");
  await playground.expectText(
    ".stepper-sentence",
    /expected , or \) after an argument, but finds 3/,
  );
  await playground.expectText(".tree-open .tree-label", "do+");
  await playground.expectText(".console-error strong", /SyntaxError/);
  await playground.page.waitForSelector('.stepper-modes [aria-disabled="true"]');
});

test("over, out and to the cursor", async (t) => {
  const putCursorOnSum = async (playground) => {
    for (let left = adder.length; left > adder.indexOf("+(") + 2; left--)
      await playground.keys("ArrowLeft");
  };
  const playground = await stepping(t, adder, putCursorOnSum);
  await move(playground, "c");
  await playground.expectText(marked, "a");
  await move(playground, "u");
  await playground.expectText(".editor-leaving", "adder(2)(3)");
  await move(playground, "Home");
  await move(playground, "o");
  await playground.expectText(".editor-leaving", adder);
});

test("breakpoints stop it in both directions, with the console at the step", async (t) => {
  const playground = await stepping(t, loop, ({ page }) =>
    page.click(".cm-lineNumbers .cm-gutterElement:nth-last-child(2)"),
  );
  for (const [key, printed] of [
    ["b", ""],
    ["b", "1"],
    ["b", "12"],
    ["Shift+B", "1"],
    ["Shift+B", ""],
  ]) {
    await move(playground, key);
    await playground.expectText(".editor-entering", "print(set(n, +(n, 1)))");
    await playground.expectText(".console-line", printed);
  }
});

test("Play runs to the end at the chosen speed", async (t) => {
  const playground = await stepping(t, "do(print(1), print(2))");
  await playground.choose("Steps a second", "15");
  await playground.press("Play");
  await playground.expectText(".stepper-ending", /has finished/);
  await playground.expectText(".console-line", "12");
});

test("the slider covers a run that never ends, and the last step says what ended it", async (t) => {
  const playground = await stepping(t, "do(define(n, 0), while(true, set(n, +(n, 1))))");
  await playground.page.click(".stepper-settings input");
  await seek(playground, 12_000_005);
  await playground.expectText(".stepper-scope-program .stepper-binding", /^n.*1000000/);
  await move(playground, "End");
  await playground.expectText(".stepper-ending", /step limit.* A loop may never end/);

  await playground.write("do(1, nope)");
  await playground.press("Step");
  await playground.press("Go to the end");
  await playground.expectText(
    ".stepper-narration",
    /Undefined binding: nope.*error.*ReferenceError$/,
  );
});

test("presses of Step count while the trace is being recorded", async (t) => {
  const playground = await open(t);
  await playground.write("do(print(7), while(true, 0))");
  await playground.page.$$eval("button", (all) => {
    const step = all.find((button) => button.textContent === "Step");
    for (let press = 0; press < 3; press++) step.click();
  });
  await playground.expectText(".editor-leaving", "print(7)");
});

test("a deep stack is folded, and panes keep their place and their scroll", async (t) => {
  const playground = await stepping(t, "do(define(f, fun(n, f(+(n, 1)))), f(0))");
  const { page } = playground;
  await seek(playground, 2000);
  await playground.expectText(".stepper-calls .stepper-more", /More calls/);
  assert.equal((await page.$$(".stepper-calls li")).length, 7);
  await page.click(".stepper-calls .stepper-more");
  const state = () =>
    page.$$eval(".stepper-calls, .stepper-scopes, .stepper-narration, .stepper-slider", (all) =>
      all.map((it) => ({
        ...it.getBoundingClientRect().toJSON(),
        scroll: it.matches(".stepper-calls") && it.scrollTop,
      })),
    );
  await page.$eval(".stepper-calls", (pane) => pane.scrollTo(0, 300));
  const before = await state();
  await page.focus(".stepper-forward");
  for (let step = 0; step < 6; step++) {
    await move(playground, "ArrowRight");
    assert.deepEqual(await state(), before);
  }
});

test("a deep reduction is folded in the middle, and unfolds", async (t) => {
  const playground = await stepping(
    t,
    "do(define(f, fun(n, if(<(n, 20), +(n, f(+(n, 1))), nope))), f(0))",
  );
  await move(playground, "End");
  const line = ".stepper-reduction code";
  await playground.expectText(
    line,
    /^\+\(0, \+\(1, … 13 more waiting …\+\(15, .*\+\(19, nope\){5} … \)\)$/,
  );
  await assertAccessible(playground.page);
  await playground.page.click(`${line} button`);
  await playground.expectText(line, /\+\(7, \+\(8, .*nope\){20}$/);
});

test("Escape closes it, and leaves no marks", async (t) => {
  const playground = await stepping(t, adder);
  await playground.keys("Escape");
  await playground.page.waitForSelector(".editor .cm-content:focus");
  assert.equal(await playground.page.$(`${marked}, [aria-current="step"]`), null);
});

test("with the focus in the tree, Page Down steps and leaves the selection", async (t) => {
  const playground = await stepping(t, adder);
  await playground.page.click('[aria-label^="do,"] .tree-label');
  await move(playground, "PageDown");
  await playground.expectText('[aria-selected="true"] .tree-label', "do");
});

test("folds last through Parse, whichever side they were made on", async (t) => {
  const fold = (label) => `[aria-label^="${label},"] .tree-fold-target`;
  const playground = await stepping(t, "do(+(1, 2), *(3, 4))", async ({ page }) => {
    await page.waitForSelector('[aria-label^="4,"]');
    await (await page.waitForSelector(fold("*"))).evaluate((it) =>
      it.dispatchEvent(new MouseEvent("click", { bubbles: true })),
    );
  });
  await playground.press("Parse");
  await playground.expectText(".tree-label", "");
  await playground.press("Go to the end");
  await playground.expectText(".tree-label", "do+12*");
  await playground.page.$eval(fold("+"), (it) =>
    it.dispatchEvent(new MouseEvent("click", { bubbles: true })),
  );
  await playground.press("Close the stepper");
  await playground.page.waitForSelector(".tree:not(.tree-stepping)");
  await playground.expectText(".tree-label", "do+*");
});

test("the scope diagram follows the step after its pane has grown and shrunk", async (t) => {
  const playground = await stepping(
    t,
    "do(define(f, fun(a, fun(b, fun(c, +(a, c))))), f(1)(2)(3))",
  );
  const { page } = playground;
  const resize = (height) =>
    page.$eval(
      ".stepper-scopes",
      (pane, pixels) => {
        Object.assign(pane.style, { flex: "none", width: "320px", height: `${pixels}px` });
        return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      },
      height,
    );
  const showsRead = () => {
    const frame = document.querySelector(".stepper-scopes").getBoundingClientRect();
    const row = document.querySelector(".stepper-binding[data-read]").getBoundingClientRect();
    return row.top >= frame.top && row.bottom <= frame.bottom;
  };
  await resize(70);
  await moveUntil(playground, /^a is 1/);
  await resize(600);
  await resize(70);
  await page.waitForFunction(showsRead);
  await moveUntil(playground, /^c is 3/);
  await page.waitForFunction(showsRead);
});

test("a tree whose pane loses height keeps its labels legible, and the step in view", async (t) => {
  const playground = await stepping(t, power);
  await moveUntil(playground, /new scope/);
  for (const height of [320, 295, 270, 200]) {
    const { size, isInView } = await playground.page.$eval(
      ".tree-canvas",
      async (canvas, pixels) => {
        canvas.style.height = `${pixels}px`;
        // The view may glide to the step.
        const drawing = canvas.querySelector("g");
        for (let still = 0, last; still < 5; ) {
          last = drawing.getAttribute("transform");
          await new Promise(requestAnimationFrame);
          still = last === drawing.getAttribute("transform") ? still + 1 : 0;
        }
        const frame = canvas.getBoundingClientRect();
        const { top, bottom } = canvas.querySelector("[aria-current]").getBoundingClientRect();
        return {
          size: 13 * drawing.getCTM().a,
          isInView: top >= frame.top && bottom <= frame.bottom,
        };
      },
      height,
    );
    assert.ok(size >= 9 && isInView, `${size} px at ${height}`);
  }
});

test("a call that fails is what the last step marks", async (t) => {
  const playground = await stepping(t, "do(define(f, fun(a, a)), f(1, +(1, 1)))");
  await move(playground, "End");
  await playground.expectText(marked, "f(1, +(1, 1))");
  await playground.expectText('[aria-current="step"] text', "f");
  await playground.expectText(".tree-result", /2/);
});

test("the reduction never breaks between an operator and its parenthesis", async (t) => {
  const playground = await open(t);
  await playground.write(`array(${"-(1, *(2, 3)), ".repeat(6)}0)`);
  await playground.press("Step");
  await playground.expectText(".stepper-line code", /^array/);
  const parted = await playground.page.$eval(".stepper-line code", (code) => {
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const letters = [];
    while (walker.nextNode()) {
      for (const [at, letter] of [...walker.currentNode.data].entries()) {
        const range = new Range();
        range.setStart(walker.currentNode, at);
        range.setEnd(walker.currentNode, at + 1);
        letters.push({ letter, top: () => range.getBoundingClientRect().top });
      }
    }
    return Array.from({ length: 30 }, (_, index) => 150 + index * 5).filter((width) => {
      code.style.cssText = `display: block; flex: none; width: ${width}px`;
      return letters.some(({ letter, top }, at) => letter === "(" && top() > letters[at - 1].top());
    });
  });
  assert.deepEqual(parted, []);
});
