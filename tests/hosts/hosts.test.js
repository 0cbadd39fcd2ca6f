// Cells in twelve real sites, each built by its own generator as docs/embedding.md says.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { useBrowser } from "../browser/support/browser.js";
import { CellHandle } from "../browser/support/cell.js";
import { serve } from "../browser/support/server.js";
import { programs } from "./chapter.js";
import { buildSite, sites, sourcesOf } from "./sites.js";

const newPage = useBrowser();
const manual = readFileSync("docs/embedding.md", "utf8");
const [light, dark] = ["rgb(255, 253, 248)", "rgb(32, 29, 25)"];

/** Opens a site, and fails the test on an error in the console or a request to another origin. */
async function visit(t, name, viewport) {
  const url = await serve({ folder: await buildSite(name) });
  const page = await newPage(t, viewport);
  const faults = [];
  page.on("console", (message) => {
    // The sites have no icon, and Debian's Furo and Asciidoctor lack a style sheet.
    const isTheirs = /404/.test(message.text()) && !/\/egg\//.test(message.location().url);
    if (message.type() === "error" && !isTheirs) faults.push(message.text());
  });
  page.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(url)) faults.push(request.url());
  });
  t.after(() => assert.deepEqual(faults, []));
  await page.goto(url);
  await expectPrograms(page, programs);
  return page;
}

async function expectPrograms(page, expected) {
  const read = () => [...document.querySelectorAll("egg-playground")].map(({ value }) => value);
  const same = `JSON.stringify((${read})()) === ${JSON.stringify(JSON.stringify(expected))}`;
  await page.waitForFunction(same, { timeout: 15_000 }).catch(() => {});
  assert.deepEqual(await page.evaluate(read), expected);
}

/** Turns to the cell's slide, if it is on one. */
async function cellAt(page, index) {
  const host = (await page.$$("egg-playground"))[index];
  await page.evaluate((slide) => globalThis.Reveal?.slide(0, slide), index);
  return new CellHandle(page, host).wake();
}

function expectColour({ page, host }, colour) {
  const has = ({ shadowRoot }, wanted) =>
    getComputedStyle(shadowRoot.querySelector(".cell")).backgroundColor === wanted;
  return page.waitForFunction(has, {}, host, colour);
}

/** The page's own blocks and Copy buttons that a reader can see. */
function furniture() {
  return [...document.querySelectorAll("pre, [class*=copy i], .md-clipboard, [title^=Copy]")]
    .filter((node) => node.checkVisibility({ visibilityProperty: true }))
    .filter((node) => !node.matches("[class*=copyright]"))
    .map((node) => node.outerHTML.slice(0, 80));
}

async function followsToggle(page, toggle) {
  const cell = await cellAt(page, 0);
  await expectColour(cell, light);
  await page.evaluate(toggle);
  await expectColour(cell, dark);
}

/** Comes back as from the site's search, which marks a word inside a string. */
async function keepsTextAfterSearch(page, query, mark) {
  await page.$$eval("egg-playground", (cells) => {
    cells[1].value = "edited";
  });
  await page.goto(new URL(query, page.url()).href);
  await page.waitForSelector(`egg-playground ${mark}`);
  await expectPrograms(page, programs.with(1, "edited"));
}

async function survivesNavigation(page) {
  await page.$eval("main a[href*=next]", (link) => link.click());
  await expectPrograms(page, ['print("next")']);
  assert.deepEqual((await (await cellAt(page, 0)).run()).lines, ["next"]);
  await page.evaluate(() => history.back());
  await expectPrograms(page, programs);
}

const particulars = {
  async material(page) {
    await followsToggle(page, () => document.querySelector("label[title=Dark]").click());
    await keepsTextAfterSearch(page, "?h=ham", "mark");
    assert.deepEqual(await (await cellAt(page, 3)).texts("[part=caption]"), ["last.egg"]);

    // Instant loading, from a page that has fetched only the loader, to one in another folder.
    await page.goto(new URL("plain/", page.url()).href, { waitUntil: "networkidle0" });
    await page.evaluate(() => Object.assign(globalThis, { isSameDocument: true }));
    await page.click("article a[href*=next]");
    assert.deepEqual((await (await CellHandle.live(page)).run()).lines, ["next"]);
    assert.equal(await page.evaluate(() => globalThis.isSameDocument), true);
  },

  async sphinx(page) {
    await followsToggle(page, () => document.body.setAttribute("data-theme", "dark"));
    await keepsTextAfterSearch(page, "?highlight=ham", ".highlighted");
  },

  async vitepress(page) {
    await followsToggle(page, () => document.querySelector(".VPSwitchAppearance").click());
    await survivesNavigation(page);
    await page.evaluate(() => history.forward());
    await (await page.waitForSelector(".vp-code-group label:last-of-type")).click();
    await page.waitForSelector(".language-js", { visible: true });
    await page.waitForSelector("egg-playground", { hidden: true });
  },

  async docusaurus(page) {
    assert.deepEqual(await (await cellAt(page, 3)).texts("[part=caption]"), ["last.egg"]);
    await survivesNavigation(page);
  },

  async starlight(page) {
    await followsToggle(page, () => document.documentElement.setAttribute("data-theme", "dark"));
  },

  async reveal(page) {
    const slide = () => page.evaluate(() => Reveal.getIndices().v);
    const cell = await cellAt(page, 0);
    await expectColour(cell, dark);
    const fontSize = ({ shadowRoot }) =>
      getComputedStyle(shadowRoot.querySelector(".cm-line")).fontSize;
    assert.equal(await cell.host.evaluate(fontSize), "19.6px");

    await cell.press("Step");
    await cell.expectText(".stepper-count", /^1 of/);
    await page.keyboard.press("PageDown");
    await cell.expectText(".stepper-count", /^2 of/);
    assert.equal(await slide(), 0);
    const fits = ({ shadowRoot }) =>
      shadowRoot.querySelector(".cell").getBoundingClientRect().bottom <= innerHeight;
    await page.waitForFunction(fits, {}, cell.host);

    await cell.run();
    await page.keyboard.press("PageDown");
    assert.equal(await slide(), 1);
    // The block's highlights are out of sight, so they must take no press of the clicker.
    await (await cellAt(page, 3)).run();
    await page.keyboard.press("ArrowDown");
    assert.equal(await slide(), 4);
  },
};

for (const [name, { title, egg = "egg", command }] of Object.entries(sites)) {
  describe(title, () => {
    test("the manual's recipe is this site's", async () => {
      const [row] = manual.match(new RegExp(`^\\| ${title} +\\|.*`, "m"));
      const [folder, ...snippets] = [...row.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
      const sources = await sourcesOf(name);
      const all = [command, ...Object.entries(sources).flat()].join("\n");
      assert.equal(folder, egg);
      assert.ok(snippets.length > 0);
      for (const snippet of snippets) assert.ok(all.includes(snippet), snippet);
    });

    test("fences and pasted HTML are cells that hold the author's text", async (t) => {
      const page = await visit(t, name);
      const first = await cellAt(page, 0);
      assert.deepEqual((await first.run()).lines, ["green ham & <b>eggs</b>", "12"]);
      assert.deepEqual(await page.evaluate(furniture), []);

      const exercise = await cellAt(page, 1);
      assert.equal((await exercise.call()).passed, false);
      await exercise.waitFor('[role="treeitem"]');
      await exercise.press("Solution");
      await exercise.press("Use this solution");
      assert.equal((await exercise.call()).passed, true);
      await exercise.press("Reset");
      await particulars[name]?.(page);
    });
  });
}
