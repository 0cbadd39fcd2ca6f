// Each fixture is what a release left in a real browser: add to them, but never change them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { CellHandle, useCells } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";

const { open } = useCells();
const fixture = (name) => JSON.parse(readFileSync(`tests/web/fixtures/${name}`, "utf8"));

/** Fills the storage, and then goes to `path` beside the site. */
async function visit(t, stored, path, body = "") {
  const page = await open(t, body);
  const fill = ({ local, session }) => {
    Object.assign(localStorage, local);
    Object.assign(sessionStorage, session);
  };
  await page.evaluate(fill, stored);
  await page.goto(new URL(path, page.url()).href);
  return page;
}

const states = (page) =>
  page.$$eval("egg-playground", (cells) => cells.map(({ value, solved }) => [value, solved]));

test("solved marks of version 1 go to their exercises", async (t) => {
  const stored = fixture("solved-1.json");
  const page = await visit(t, stored, "chapter.html", stored.body);
  const expected = [
    ["print(1)", true],
    ["print(0)", false],
    ["print(33)", true],
  ];
  assert.deepEqual(await states(page), expected);
  await page.reload();
  assert.deepEqual(await states(page), expected);
});

test("a frame opens its answer of version 1, and sends the messages of version 1", async (t) => {
  const stored = fixture("frame-1.json");
  const body = `<script>heard = []; onmessage = ({ data }) => heard.push(data);</script>
    <iframe width="700" height="500" src="embed.html${stored.fragment}"></iframe>`;
  const page = await visit(t, stored, "chapter.html", body);
  const cell = await CellHandle.live(await (await page.$("iframe")).contentFrame());
  assert.deepEqual(await states(cell.page), [["print(define(x, 2))", true]]);
  await cell.call();
  const heard = async (type) => {
    const find = (wanted) => globalThis.heard.find((message) => message.type === wanted);
    return (await page.waitForFunction(find, {}, type)).jsonValue();
  };
  const [height, run] = stored.messages;
  assert.deepEqual(await heard(run.type), run);
  const told = await heard(height.type);
  assert.deepEqual({ ...told, height: typeof told.height }, { ...height, height: "number" });
});

test("the tutorial's answers of version 1 open in their language, and count in all", async (t) => {
  const local = fixture("tutorial-answers-1.json");
  const page = await visit(t, { local }, "chapter.html");
  for (const [key, record] of Object.entries(local).filter(([key]) => key.includes(":cell:"))) {
    await page.goto(new URL(/:cell:([^#]*)/.exec(key)[1], page.url()).href);
    const { source } = JSON.parse(record);
    const found = (await states(page)).filter(([value]) => value === source);
    assert.deepEqual(found, [[source, true]]);
    assert.equal((await page.$$("egg-playground[solved]")).length, 4);
  }
});

test("drafts' names of version 1 are in History", async (t) => {
  const playground = new PlaygroundPage(await visit(t, fixture("draft-names-1.json"), "./"));
  await playground.expectSource("print(2)");
  await playground.press("History");
  const rows = "Week 3: تمرینprint(*(6, 7))print(2)";
  assert.equal((await playground.texts(".playground-draft :is(strong, code)")).join(""), rows);
});

test("a reader's interpreter of version 1 opens", async (t) => {
  const page = await visit(t, fixture("interpreter-drafts-1.json"), "interpreter.html");
  await new PlaygroundPage(page).expectText(".interpreter-code .cm-line", "const mine = 1;");
});
