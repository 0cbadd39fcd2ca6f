import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { cellsIn } from "../support/teaching.js";
import { assertAccessible } from "./support/accessibility.js";
import { useBrowser } from "./support/browser.js";
import { CellHandle, expectRefusals } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";
import { repository, serve } from "./support/server.js";

const newPage = useBrowser();
const url = await serve({ base: "/some/sub-path/" });

const pages = [
  { locale: "en", file: "index.html", run: "Run" },
  { locale: "es", file: "es.html", run: "Ejecutar" },
  { locale: "pt", file: "pt.html", run: "Executar" },
  { locale: "fa", file: "fa.html", run: "اجرا" },
];

/** Runs a cell as it is, and then with its solution if it has one. */
async function tryCell(cell, solution) {
  const first = await cell.run();
  const warnings = cell.shadowRoot.querySelectorAll(".cm-lintRange, .workbench-notice").length;
  if (solution) cell.value = solution;
  return { first, warnings, solved: solution && (await cell.run()) };
}

const progressOf = (page) =>
  page.$$eval(".contents i", (dots) => dots.map((dot) => dot.hasAttribute("data-solved")));

test("every cell runs; each start fails its checks, and each solution counts in the contents", async (t) => {
  const page = await newPage(t);
  await page.goto(`${url}tutorial/`);
  const hosts = await page.$$("egg-playground");
  const progress = cellsIn("en").flatMap(({ solution }) => (solution ? false : []));
  for (const [index, { options, source, solution }] of cellsIn("en").entries()) {
    assert.deepEqual(await progressOf(page), progress);
    const { first, warnings, solved } = await hosts[index].evaluate(tryCell, solution);
    assert.equal(first.status, options.error ? "error" : "value", source);
    if (solution) {
      assert.deepEqual([first.passed, solved.passed], [false, true], source);
      progress[progress.indexOf(false)] = true;
    } else if (!options.error && !source.includes("pretend")) {
      // `pretend` makes a binding that nothing reads, on purpose, and the editor notes it.
      assert.equal(warnings, 0, source);
    }
  }
  await assertAccessible(page);
  await page.reload();
  assert.deepEqual(await progressOf(page), progress);
  assert.match(await page.$eval(".contents p", (line) => line.textContent), /: (\d+) of \1$/);
  await page.goto(`${url}tutorial/es.html`);
  await page.waitForSelector(".contents i");
  assert.deepEqual(await progressOf(page), progress);
});

test("the reader predicts a value, and follows an undefined to its step", async (t) => {
  const page = await newPage(t);
  await page.goto(`${url}tutorial/`);
  const hosts = await page.$$("egg-playground");
  const cellWhere = (holds) => new CellHandle(page, hosts[cellsIn("en").findIndex(holds)]).wake();

  const comparison = await cellWhere(({ options }) => options.predict === "value");
  await comparison.press("Run");
  await comparison.expectText(".exercise-prediction", /^Answer first/);
  await page.keyboard.type("false");
  assert.equal((await comparison.run()).value, "false");

  const lastItem = await cellWhere(({ id }) => id === "last-item");
  assert.deepEqual((await lastItem.run()).lines, ["undefined"]);
  await lastItem.press("Where did this undefined come from?");
  await lastItem.expectText(".stepper", /last index is 6/);
});

/** Runs in the page. Gives the inline code whose pieces do not stand from left to right. */
function disorderedCode() {
  const isOrdered = (code) => {
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const places = [];
    while (walker.nextNode()) {
      const node = walker.currentNode;
      for (const { index } of node.data.matchAll(/[!-~]/g)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        // The quotes of a Persian string change places with each other, and look the same.
        if (node.data[index] !== '"') places.push(range.getBoundingClientRect().x);
      }
    }
    return places.every((x, at) => at === 0 || x > places[at - 1]);
  };
  const inline = [...document.querySelectorAll("main :not(pre) > code")];
  return inline.filter((code) => !isOrdered(code)).map((code) => code.textContent);
}

test("inline code reads from left to right inside Persian sentences", async (t) => {
  const page = await newPage(t);
  await page.goto(`${url}tutorial/fa.html`);
  assert.deepEqual(await page.evaluate(disorderedCode), []);
});

for (const { locale, file, run } of pages) {
  test(`${file}: each fence is a cell, and the last exercise can be solved`, async (t) => {
    const page = await newPage(t);
    await page.goto(`${url}tutorial/${file}`);
    const cells = cellsIn(locale);
    assert.deepEqual(
      await page.$$eval("egg-playground", (hosts) => hosts.map((host) => host.value)),
      cells.map(({ source }) => source),
    );
    const last = (await page.$$("egg-playground")).at(-1);
    const { first, solved } = await last.evaluate(tryCell, cells.at(-1).solution);
    assert.deepEqual([first.passed, solved.passed], [false, true]);
    assert.equal((await progressOf(page)).at(-1), true);
  });

  test(`${file}: fits a phone, in the dark too, and its links lead somewhere`, async (t) => {
    const page = await newPage(t, { width: 375, height: 700 });
    await page.goto(`${url}tutorial/${file}`);
    await page.$eval("html", (html) => html.setAttribute("data-theme", "dark"));
    assert.equal((await (await CellHandle.live(page)).run(run)).lines.length, 1);
    assert.ok(await page.$eval("html", (html) => html.scrollWidth <= html.clientWidth));
    await assertAccessible(page);

    for (const href of await page.$$eval("a", (links) => links.map((link) => link.href))) {
      if (!href.startsWith(url)) continue;
      const response = await fetch(href);
      const id = decodeURIComponent(new URL(href).hash.slice(1));
      assert.ok(response.ok && (await response.text()).includes(id && `id="${id}"`), href);
    }
  });
}

test("without JavaScript, all of the code shows and none of the answers", async (t) => {
  const page = await newPage(t);
  expectRefusals(t, page);
  const headers = { "content-security-policy": "script-src 'none'" };
  await page.goto(`${await serve({ headers })}tutorial/`);
  const shown = await page.$$eval(".language-egg", (cells) =>
    // biome-ignore lint/performance/useDomNodeTextContent: what is rendered is the point.
    cells.map((cell) => cell.innerText.trim()),
  );
  assert.deepEqual(
    shown,
    cellsIn("en").map(({ source }) => source),
  );
});

test("from file://, a cell opens in the playground, which runs it and leads back", async (t) => {
  const page = await newPage(t);
  await page.goto(pathToFileURL(`${repository}dist/site/tutorial/es.html`).href);
  const link = await (await CellHandle.live(page)).waitFor("[part=open][href]");
  const playground = await PlaygroundPage.open(page, await link.evaluate(({ href }) => href));
  await playground.expectText(".cm-line", /^imprimir/);
  assert.deepEqual((await playground.run()).lines, ["Hola desde el cascarón"]);
  await playground.choose("Idioma", "fa");
  assert.match(await page.$eval("header a", ({ href }) => href), /site\/tutorial\/fa\.html$/);
});
