// One property, for every shell, size, state and writing direction: see support/squeezing.js.

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { browserName, useBrowser } from "./support/browser.js";
import { hostPage } from "./support/cell.js";
import { serve } from "./support/server.js";
import { layoutFaults } from "./support/squeezing.js";

const newPage = useBrowser();
const { encodeFragment } = await importSource("web/shared/storage/share-link.ts");

/** The first three are also a desktop's at 400% zoom. Firefox, which is slower, has two of them. */
const sizes = [
  [320, 256],
  [480, 270],
  [427, 320],
  [375, 667],
  [853, 480],
  [1280, 800],
].filter((_, at) => browserName === "chromium" || at % 4 === 0);

const program = `do(define(n, 1),
   define(double, fun(x, x)),
   while(<(n, 40),
     set(n, +(print(n), 1))),
   double(n))`;

const exercise = `#| output:
${Array.from({ length: 39 }, (_, at) => `#|   ${at < 30 ? at + 1 : 0}`).join("\n")}
#| check: double(4) => 8
#| check: array(double(1), double(2), double(3), double(4)) => [2, 4, 6, 8]
#| hidden-check: double(7) => 14
#| hint: The body of \`double\` gives back what it is given, and it should give twice as much.
#| hint: Multiply with \`*\`.
#| solution:
${program.replace(/^/gm, "#|   ")}
${program}`;

const withTree = (text) => `#| panes: editor tree console stepper\n${text}`;
const link = (source) => encodeFragment({ source, extras: false });

/** Each gives the address of a page that shows the text. A cell in a page is as high as it likes. */
const shells = {
  playground: async (text, lang) => `${await serve()}?lang=${lang}${await link(text)}`,
  frame: async (text, lang) =>
    `${await serve()}embed.html${await link(`#| lang: ${lang}\n${text}`)}`,
  async cell(text, lang) {
    const block = `<pre class="egg">${text.replaceAll("<", "&lt;")}</pre>`;
    const html = hostPage(`${block}<p style="height: 1000px"></p>`, { lang });
    return `${await serve({ files: { "page.html": html } })}page.html`;
  },
};

const cases = [
  ["playground", "an exercise", exercise],
  ["frame", "a program", program],
  ["frame", "an exercise with a tree", withTree(exercise)],
  ["cell", "an exercise with a tree", withTree(exercise)],
];

const findDeep = (selector) =>
  (document.querySelector("egg-playground")?.shadowRoot ?? document).querySelector(selector);

/** Goes through the states, and gives the faults that each has. */
async function tour(page, shell, isExercise) {
  const found = [];
  const find = (selector) => page.waitForFunction(findDeep, {}, selector);
  const click = async (selector) => (await find(selector)).click();
  async function keys(...together) {
    for (const key of together) await page.keyboard.down(key);
    for (const key of together.reverse()) await page.keyboard.up(key);
  }
  async function look(state, isInWindow = shell !== "cell") {
    if (!isInWindow) await (await find(".editor")).evaluate((it) => it.scrollIntoView());
    const holder = await page.$("egg-playground");
    // A layout may take some frames to settle, so only a fault that lasts counts.
    let faults;
    for (let tries = 0; tries < 10 && faults?.length !== 0; tries++) {
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      );
      faults = await page.evaluate(layoutFaults, holder);
    }
    found.push(...faults.map((fault) => `${state}: ${fault}`));
  }
  async function typeAtEnd(text) {
    await click(".editor .cm-scroller");
    await keys("Control", "End");
    await page.keyboard.type(text);
  }

  await find(isExercise ? ".exercise-verdict:not(:empty)" : ".cm-content");
  await click("[part=run]");
  await find(isExercise ? ".exercise-checks tbody" : ".console-result");
  await look("after a run");
  if (isExercise) {
    for (const place of [1, 1, 2]) await click(`.exercise-bar button:nth-of-type(${place})`);
    await look("with hints and solution");
    await click(".exercise-step button");
  } else await click("[part=step]");
  await find(".editor-entering");
  await look("stepping", true);

  await typeAtEnd("(1 2");
  await find(".editor-problem .editor-advice");
  await look("with a mistake", shell !== "cell");
  await keys("Control", "Enter");
  await find(".console-error");
  await look("after an error");
  await keys("Shift", "Alt", "KeyF");
  await find(".workbench-notice");
  await look("with a notice");
  await click(".workbench-notice .egg-icon-button");

  await click(".editor .cm-scroller");
  await keys("Control", "a");
  await page.keyboard.type("do(print(1),\n0,\nwhile(true, 0))");
  await keys("Control", "Enter");
  await find("[aria-busy] .console-line");
  await look("running");
  await click("[part=stop]");
  await find("[role=log]:not([aria-busy])");
  return found;
}

for (const [index, [shell, kind, text]] of cases.entries()) {
  for (const [at, [width, height]] of sizes.entries()) {
    // Each case, and each size, is seen in both directions.
    const lang = (index + at) % 2 === 0 ? "en" : "fa";
    test(`in the ${shell} at ${width}×${height}, ${kind} is never squeezed (${lang})`, async (t) => {
      const page = await newPage(t, { width, height });
      await page.goto(await shells[shell](text, lang));
      assert.deepEqual(await tour(page, shell, text.includes("#| hint")), []);
    });
  }
}
