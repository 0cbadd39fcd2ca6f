import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertAccessible } from "./support/accessibility.js";
import { useBrowser } from "./support/browser.js";
import { CellHandle, expectRefusals } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";
import { repository, serve } from "./support/server.js";

const newPage = useBrowser();
const url = await serve({ base: "/some/sub-path/" });

const pages = [
  { file: "index.html", leastExercises: 6, run: "Run" },
  { file: "es.html", leastExercises: 1, run: "Ejecutar" },
  { file: "pt.html", leastExercises: 1, run: "Executar" },
  { file: "fa.html", leastExercises: 1, run: "اجرا" },
];

/** Runs a cell as it is, and then with its solution if it has one. */
async function tryCell(cell) {
  const source = cell.value;
  const first = await cell.run();
  const solution = cell.querySelector("egg-solution")?.textContent;
  const warnings = cell.shadowRoot.querySelectorAll(".cm-lintRange, .workbench-notice").length;
  if (solution) cell.value = solution;
  return { id: cell.id, source, first, warnings, solved: solution && (await cell.run()) };
}

for (const { file, leastExercises, run } of pages) {
  test(`${file}: every cell runs; each start fails its checks and each solution passes`, async (t) => {
    const page = await newPage(t);
    await page.goto(`${url}tutorial/${file}`);
    let exercises = 0;
    for (const host of await page.$$("egg-playground")) {
      const { id, source, first, warnings, solved } = await host.evaluate(tryCell);
      assert.equal(first.status, id === "misspelt" ? "error" : "value", source);
      if (!solved) assert.equal(warnings > 0, id === "misspelt", source);
      if (!solved && !first.checks) continue;
      assert.deepEqual([first.passed, solved.passed], [false, true], source);
      exercises++;
    }
    assert.ok(exercises >= leastExercises);
    await assertAccessible(page);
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
  const shown = await page.$$eval("egg-playground", (cells) =>
    // biome-ignore lint/performance/useDomNodeTextContent: what is rendered is the point.
    cells.map((cell) => cell.innerText.trim()),
  );
  const fences = readFileSync("web/tutorial/index.md", "utf8").matchAll(
    /^```egg(?: .*)?\n([^`]*)\n```/gm,
  );
  assert.deepEqual(
    shown,
    [...fences].map(([, source]) => source),
  );
});

test("from file://, a cell opens in the playground, which runs it and leads back", async (t) => {
  const page = await newPage(t);
  await page.goto(pathToFileURL(`${repository}dist/site/tutorial/es.html`).href);
  const link = await (await CellHandle.live(page)).waitFor("[part=open][href]");
  const playground = await PlaygroundPage.open(page, await link.evaluate(({ href }) => href));
  await playground.expectText(".cm-line", /^imprimir/);
  assert.deepEqual((await playground.run()).lines, ["Hola desde el cascarón"]);
  await playground.choose("Language", "fa");
  assert.match(await page.$eval("header a", ({ href }) => href), /site\/tutorial\/fa\.html$/);
});
