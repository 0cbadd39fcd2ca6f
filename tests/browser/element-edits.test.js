// What becomes of a reader's edits.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { CellHandle, hostPage, useCells } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";

const { open, openCell } = useCells();

const values = (page) => page.$$eval("egg-playground", (cells) => cells.map((cell) => cell.value));
const twins = '<egg-playground>1</egg-playground><egg-playground class="second">1</egg-playground>';

test("edits last for each page and each cell", async (t) => {
  const page = await open(t, twins, { files: { "other.html": hostPage(twins) } });
  await (await CellHandle.live(page, ".second")).write("22");
  await page.reload();
  assert.deepEqual(await values(page), ["1", "22"]);
  assert.equal((await (await CellHandle.live(page, ".second")).run()).value, "22");
  await page.goto(new URL("other.html", page.url()).href);
  assert.deepEqual(await values(page), ["1", "1"]);
});

test("Reset can be undone, by its button or by Ctrl+Z, and forgets the edit", async (t) => {
  const cell = await openCell(t, "<egg-playground>1</egg-playground>");
  await cell.write("22");
  await cell.press("Reset");
  assert.equal(await cell.value(), "1");
  assert.equal(await cell.page.evaluate(() => localStorage.length), 0);
  await cell.press("Undo");
  assert.equal(await cell.value(), "22");

  await cell.press("Reset");
  await (await cell.waitFor(".cm-content")).click();
  await cell.keys("Control+z");
  await cell.page.reload();
  assert.deepEqual(await values(cell.page), ["22"]);
});

for (const storage of ["works", "is blocked"]) {
  test(`moving or re-rendering a cell or a block keeps its edits when storage ${storage}`, async (t) => {
    const block = (page) =>
      page.evaluateOnNewDocument(() => {
        Object.defineProperty(globalThis, "localStorage", {
          get() {
            throw new DOMException("No", "SecurityError");
          },
        });
      });
    const html = `${twins}<pre><code class="language-egg">3</code></pre>`;
    const page = await open(t, `<div>${html}</div>`, {
      prepare: storage === "works" ? undefined : block,
    });
    const second = await CellHandle.live(page, ".second");
    await second.write("22");
    assert.equal(await second.shows(".workbench-notice"), storage !== "works");
    await (await CellHandle.live(page, ":has(> pre)")).write("33");

    const changes = [
      (box) => box.parentNode.prepend(box),
      (box, markup) => Object.assign(box, { innerHTML: markup }),
      (box) => Object.assign(box, { innerHTML: box.innerHTML }),
      (box) => box.append(box.querySelector("pre")),
      async (box) => {
        const main = box.parentNode;
        box.remove();
        await new Promise(requestAnimationFrame);
        main.append(box);
      },
    ];
    for (const change of changes) {
      await page.$eval("main div", change, html);
      assert.deepEqual(await values(page), ["1", "22", "33"], `${change}`);
      const moved = await CellHandle.live(page, ".second");
      assert.equal((await moved.run()).value, "22");
      assert.equal((await (await moved.waitFor("[part=toolbar]")).boundingBox()).height, 45);
    }
  });
}

test("when the author changes a program, only a cell with an id keeps its edit", async (t) => {
  const page = await open(
    t,
    '<egg-playground id="a">1</egg-playground><egg-playground>2</egg-playground>',
  );
  for (const host of await page.$$("egg-playground")) {
    await (await new CellHandle(page, host).wake()).write("9");
    await host.evaluate((cell) => cell.replaceChildren("5"));
  }
  assert.deepEqual(await values(page), ["9", "5"]);
  assert.equal((await (await CellHandle.live(page, "#a + *")).run()).value, "5");
});

test("edits stored by version 1 are read, and written the same way", async (t) => {
  const fixture = JSON.parse(readFileSync("tests/web/fixtures/cell-edits-1.json", "utf8"));
  const twin = '<egg-playground>print("twin")</egg-playground>';
  const page = await open(t, `<egg-playground id="named">1</egg-playground>${twin}${twin}`);
  await page.evaluate((records) => void Object.assign(localStorage, records), fixture);
  await page.reload();
  const edited = ["print(%(7, 4))", 'print("twin")', 'print("the second twin")'];
  assert.deepEqual(await values(page), edited);
  assert.deepEqual((await (await CellHandle.find(page)).call()).output, ["3"]);

  const written = await page.$$eval("egg-playground", (cells) => {
    localStorage.clear();
    for (const cell of cells) cell.value += "";
    return { ...localStorage };
  });
  assert.deepEqual(Object.keys(written).sort(), Object.keys(fixture));
  for (const [key, record] of Object.entries(fixture)) {
    const { version, source, extras } = JSON.parse(written[key]);
    assert.deepEqual({ version, source, extras }, JSON.parse(record));
  }

  await page.evaluate(([first, second]) => {
    localStorage[first] = '{"version": 2, "source": "2"}';
    localStorage[second] = "{damaged";
  }, Object.keys(fixture));
  await page.reload();
  assert.deepEqual(await values(page), ["1", 'print("twin")', 'print("twin")']);
});

test("edits do not depend on how the reader came, but ?page=2 is another page", async (t) => {
  const page = await open(t, '<egg-playground id="a">1</egg-playground>');
  const address = page.url();
  async function valueAt(query, edit) {
    await page.goto(address + query);
    if (edit) await page.$eval("#a", (cell, value) => Object.assign(cell, { value }), edit);
    return (await values(page))[0];
  }
  await valueAt("?utm_source=mail&h=ham", "first");
  await valueAt("?page=2&fbclid=x", "second");
  assert.equal(await valueAt(""), "first");
  assert.equal(await valueAt("?highlight=ham"), "first");
  assert.equal(await valueAt("?h=x&page=2"), "second");
  assert.equal(await valueAt("?page=3"), "1");

  // As version 1 stored them: one beside a newer edit, and one alone.
  await page.evaluate(() => {
    for (const query of ["?highlight=old", "?page=3&utm_medium=old"]) {
      const key = `egg-playground:cell:${location.pathname}${query}#id:a:1`;
      localStorage[key] = JSON.stringify({ version: 1, source: query, extras: false });
    }
  });
  assert.equal(await valueAt("?page=3"), "?page=3&utm_medium=old");
  assert.equal(await valueAt("?highlight=old"), "?highlight=old");
  await valueAt("?highlight=old", "third");
  assert.equal(await valueAt(""), "first");
  assert.equal(await valueAt("?highlight=old"), "third");
});

test("Open in playground takes the edited program along, with its session", async (t) => {
  const page = await open(
    t,
    `<egg-playground session="s">define(x, 41) # the last line</egg-playground>
     <egg-playground session="s" id="last">1</egg-playground>`,
  );
  const cell = await CellHandle.live(page, "#last");
  const link = await cell.waitFor("[part=open][href]");
  const before = await link.evaluate(({ href }) => href);
  await cell.host.evaluate((host) => Object.assign(host, { value: "+(x, 1)" }));
  await page.waitForFunction(({ href }, old) => href !== old, {}, link, before);
  const playground = await PlaygroundPage.open(page, await link.evaluate(({ href }) => href));
  await playground.expectText(".cm-line", /define\(x, 41\)/);
  assert.equal((await playground.run()).value, "42");
});
