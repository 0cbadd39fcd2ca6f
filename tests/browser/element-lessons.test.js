// What a cell's `#|` lines ask of it, in a page, in the playground and on paper.

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { browserName } from "./support/browser.js";
import { CellHandle, useCells } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";
import { serve } from "./support/server.js";

const { newPage, open, openCell } = useCells();
const { encodeFragment } = await importSource("web/shared/storage/share-link.ts");
const onlyChromium = { skip: browserName !== "chromium" && "only Chromium can emulate it" };

const block = (text) => `<pre class="egg">${text.replaceAll("<", "&lt;")}</pre>`;
const rowsOf = (cell) => cell.texts("tbody :is(th, td:not(.exercise-step))");

const lesson = `#| setup: define(base, print(10))
#| check: add(1) => 11
#| check: set(ghost, 1) => ReferenceError
#| hidden-check: add(5) => 15
#| hint: Add \`n\`.
#| solution: define(add, fun(n, +(base, n)))
define(add, fun(n, +(base, 1)))`;

const verdicts = [
  ...["Passed: add(1)", "11", "11"],
  ...[
    "Passed: set(ghost, 1)",
    "ReferenceError",
    "ReferenceError: Setting undefined variable ghost",
  ],
  ...["Failed: Hidden check", "", ""],
];

test("setup is unseen and unstepped, a check can expect an error, and a hidden one hides", async (t) => {
  const cell = await openCell(t, block(lesson));
  assert.deepEqual((await cell.run()).lines, []);
  assert.deepEqual(await rowsOf(cell), verdicts);
  assert.deepEqual(await cell.texts(".cm-lintRange"), []);
  await cell.press("Step");
  await cell.expectText(".editor-entering", /^define\(add/);
});

test("Open in playground keeps an exercise whole, with the cells above it as its setup", async (t) => {
  const above = block("#| session: s\ndefine(one, print(1))");
  const page = await open(t, `${above}<div>${block(`#| session: s\n#| output:\n${lesson}`)}</div>`);
  const cell = await CellHandle.live(page, "div > egg-playground");
  const link = await cell.waitFor("[part=open][href]");
  const playground = await PlaygroundPage.open(page, await link.evaluate(({ href }) => href));
  await playground.expectText(".exercise-verdict", /^Run to check/);
  await playground.run();
  const rows = await playground.texts("tbody :is(th, td:not(.exercise-step))");
  assert.deepEqual(rows, ["Passed: Output", "nothing", "nothing", ...verdicts]);
  for (const name of ["Solution", "Use this solution", "Run"]) await playground.press(name);
  await playground.expectText(".exercise-verdict", /^Solved/);
  assert.equal((await playground.ask("one")).value, "1");
});

test("in the playground, a line turns Extras on, and a misplaced one is named", async (t) => {
  const playground = await PlaygroundPage.open(await newPage(t), await serve());
  assert.equal((await playground.run("#| extras: true\n%(7, 4)")).value, "3");
  await playground.write("# Mine\n#| solution: 2\n1");
  await playground.expectText(".cm-lintRange", "#| solution: 2");
});

test("Run and Step wait for a prediction, and then show both", async (t) => {
  const cell = await openCell(t, block('#| predict: output\n#| autorun\nprint(+(1, "2"))'));
  for (const name of ["Step", "Run"]) {
    await cell.press(name);
    await cell.expectText(".exercise-prediction", /^Answer first: What will it print/);
    assert.deepEqual(await cell.texts(".console-line, .stepper-count"), []);
  }
  await cell.page.keyboard.type("3");
  await cell.keys("Control+Enter");
  await cell.waitFor("tbody");
  assert.deepEqual(await rowsOf(cell), ["Failed: Your prediction", "3", "12"]);
});

test("a long wrong output is shown by its first difference", async (t) => {
  const expected = Array.from({ length: 90 }, (_, at) => `#|   ${at === 60 ? "x" : at}`);
  const program = "do(define(n, 0), while(<(n, 90), set(n, +(print(n), 1))))";
  const cell = await openCell(t, block(`#| output:\n${expected.join("\n")}\n${program}`));
  await cell.run();
  assert.deepEqual(await rowsOf(cell), [
    "Failed: OutputThe first difference is on line 61.",
    "…\n59\nx\n61\n62\n…",
    "…\n59\n60\n61\n62\n…",
  ]);
});

test("a cell that is meant to fail says so, and one without Run forgets a mended error", async (t) => {
  const page = await open(
    t,
    `${block("#| error: true\nghost")}<div>${block("#| panes: parser\nf(1 2)")}</div>`,
  );
  assert.deepEqual((await (await CellHandle.live(page)).run()).notes, [
    "This program is meant to fail.",
  ]);
  const cell = await CellHandle.live(page, "div > egg-playground");
  await cell.press("Step");
  await cell.expectText(".console-error", /SyntaxError/);
  await cell.write("f(1, 2)");
  assert.equal(await cell.shows(".console-error"), false);
  // Nor is `f` unbound: the parser knows no bindings.
  await cell.press("Step");
  await cell.expectText(".stepper-count", /^1 of/);
  assert.deepEqual(await cell.texts(".cm-lintRange"), []);
});

test("a check steps as it runs, also after a cell above that ended in an error", async (t) => {
  const above = block("#| session: s\ndo(define(two, 2), ghost)");
  const page = await open(
    t,
    `${above}<div>${block("#| session: s\n#| check: +(two, n) => 4\ndefine(n, 1)")}</div>`,
  );
  const cell = await CellHandle.live(page, "div > egg-playground");
  await cell.run();
  await cell.press("Step: +(two, n)");
  await cell.waitFor(".stepper-count");
  await cell.press("Go to the end");
  await cell.expectText(".stepper-sentence", /gives 3/);
});

test("a cell starts at its step, with its tree as asked, and has few buttons", async (t) => {
  const source =
    "#| panes: editor tree console stepper\n#| tree: literal\n#| step: 4\nprint(+(1, 2))";
  const cell = await openCell(t, block(source));
  await cell.expectText(".stepper-count", /^4 of/);
  await cell.expectText('[role="tree"]', /apply/);
  const buttons = await cell.texts("button, a, select");
  assert.deepEqual(buttons, ["Run", "Step", "Stop", "Reset", "More", "Back", "Forward"]);
});

test("the tree is beside the code only if that fits unwrapped", async (t) => {
  const withTree = (source) => block(`#| panes: editor tree\n${source}`);
  const body = `<div style="width: 700px">${withTree("print(1)")}${withTree(`print("${"a ".repeat(20)}")`)}</div>`;
  const page = await open(t, body);
  const areBeside = await page.$$eval("egg-playground", (cells) =>
    cells.map(({ shadowRoot }) => shadowRoot.querySelector("[part=tree]").offsetLeft > 300),
  );
  assert.deepEqual(areBeside, [true, false]);
});

test(
  "a cell that was never scrolled to prints whole, without controls",
  onlyChromium,
  async (t) => {
    const source = '#| panes: editor tree console\n#| autorun\ndo(print("far"), array(1, 2))';
    const page = await open(t, `<p style="height: 5000px"></p>${block(source)}`);
    const cell = await CellHandle.find(page);
    await cell.waitFor('[role="treeitem"]');
    assert.deepEqual(await cell.texts(".console-line"), []);
    await page.emulateMediaType("print");
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    assert.deepEqual(await cell.texts(".cell-code, .console-line, .console-result code, button"), [
      'do(print("far"), array(1, 2))\n',
      "far",
      "[1, 2]",
    ]);
    assert.deepEqual(await cell.texts(".tree-print text"), [
      "do",
      "print",
      '"far"',
      "array",
      "1",
      "2",
    ]);
  },
);

test("a frame is whole at the height that it reports, and reports none that it does not want", async (t) => {
  const fragment = await encodeFragment({ source: "print(1)", extras: false });
  const script =
    "heard = []; onmessage = ({ data }) => data.height && heard.push(frame.height = data.height)";
  const frame = `<iframe id="frame" width="700" style="border: 0" src="${await serve()}embed.html${fragment}"></iframe>`;
  const page = await open(t, `<script>${script}</script>${frame}`, { script: "" });
  const cell = await CellHandle.live(await (await page.$("iframe")).contentFrame());
  const endsAtEdge = ({ shadowRoot }) =>
    Math.abs(shadowRoot.querySelector(".cell").getBoundingClientRect().bottom - innerHeight) < 1;
  await cell.page.waitForFunction(endsAtEdge, {}, cell.host);
  await cell.press("Step");
  await page.waitForFunction(() => heard.at(-1) > 400);
  await cell.page.waitForFunction(() => innerHeight > 400);
  await cell.press("Stop");
  await page.waitForFunction(() => heard.at(-1) < 200);
  await cell.page.waitForFunction(endsAtEdge, {}, cell.host);
  const heard = await page.evaluate(() => globalThis.heard);
  assert.deepEqual(heard.slice(heard.findIndex((height) => height > 400) + 1), [heard[0]]);
});
