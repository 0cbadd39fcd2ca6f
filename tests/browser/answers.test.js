// Whose answer is whose, among tabs, routes, frames, an author's changes and files.

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { cwd, egg, file } from "../cli/support.js";
import { CellHandle, hostPage, useCells } from "./support/cell.js";

const { open } = useCells();
const { encodeFragment } = await importSource("web/shared/storage/share-link.ts");

const exercise = (...lines) => `${lines.map((line) => `#| ${line}\n`).join("")}print(0)`;
const cellOf = (text) => `<egg-playground><pre>${text}</pre></egg-playground>`;
const [one, two] = [exercise("output: 1", "hint: Think."), exercise("output: 2", "hint: Think.")];
const untouched = ["print(0)", false];
const solvedOne = ["print(1)", true];

const states = (page) =>
  page.$$eval("egg-playground", (cells) => cells.map(({ value, solved }) => [value, solved]));

async function answer(page, value, selector) {
  const cell = await CellHandle.find(page, selector);
  await cell.host.evaluate((host, text) => Object.assign(host, { value: text }).run(), value);
  return cell;
}

/** Gives the page, and a function that reloads it with another body. */
async function openChanging(t, first, options) {
  let body = first;
  const send = (_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(hostPage(body, options));
  const page = await open(t, "", { files: { "chapter.html": send } });
  const change = async (next) => {
    body = next;
    await page.reload();
  };
  return [page, change];
}

async function secondTab(page) {
  const tab = await page.browserContext().newPage();
  await tab.goto(page.url());
  return tab;
}

async function typeAtEnd(cell, text) {
  await cell.page.bringToFront();
  await (await cell.waitFor(".cm-content")).click();
  await cell.keys("Control+End");
  await cell.page.keyboard.type(text);
}

test("a cell follows another tab, and goes on from its answer", async (t) => {
  const first = await CellHandle.live(await open(t, cellOf(one)));
  const second = await CellHandle.live(await secondTab(first.page));
  await second.write("print(1)");
  await second.run();
  await first.page.bringToFront();
  await first.expectText(".exercise-verdict", /Solved/);
  await typeAtEnd(first, " ");
  await first.page.reload();
  assert.deepEqual(await states(first.page), [["print(1) ", true]]);
});

test("a tab that was told nothing keeps the other's answer in the cell's History", async (t) => {
  const deafen = () => {
    const listen = addEventListener;
    globalThis.addEventListener = (type, ...rest) =>
      ["storage", "visibilitychange"].includes(type) || listen(type, ...rest);
  };
  const prepare = (page) => page.evaluateOnNewDocument(deafen);
  const first = await CellHandle.live(await open(t, cellOf(one), { prepare }));
  await answer(await secondTab(first.page), "print(1)");
  await first.page.bringToFront();
  await first.page.waitForFunction(() => localStorage.length === 2);
  await typeAtEnd(first, " ");
  assert.equal(await first.value(), "print(0) ");
  await first.page.reload();
  const cell = await CellHandle.live(first.page);
  await cell.press("History");
  await (await cell.waitFor("li:last-child .playground-draft")).click();
  await cell.expectText(".cm-line", /^print\(1\)$/);
});

test("an answer stays with its exercise when the author inserts or corrects", async (t) => {
  const [page, change] = await openChanging(t, cellOf(one));
  const verdict = async (pattern) =>
    (await CellHandle.live(page, "egg-playground:last-child")).expectText(
      ".exercise-verdict",
      pattern,
    );
  await answer(page, "print(1)");
  await change(cellOf(two) + cellOf(one.replace("Think", "Look")));
  assert.deepEqual(await states(page), [untouched, solvedOne]);
  await verdict(/^Solved/);
  await answer(page, "print(22)");
  await change(cellOf(two) + cellOf(exercise("output: 10", "hint: Look.")));
  assert.deepEqual(await states(page), [["print(22)", false], solvedOne]);
  await verdict(/^You solved this before/);
});

test("a text that has just failed is not called solved after a reload", async (t) => {
  const above = '<egg-playground session="s" id="above">define(x, 1)</egg-playground>';
  const page = await open(t, above + cellOf(exercise("session: s", "output: 1")));
  await answer(page, "print(x)", "#above + *");
  await answer(page, "define(x, 2)", "#above");
  assert.equal((await (await CellHandle.find(page, "#above + *")).call()).passed, false);
  await page.reload();
  const cell = await CellHandle.live(page, "#above + [solved]");
  await cell.expectText(".exercise-verdict", /^You solved this before/);
});

test("a hash route is a page of its own, but a heading or a slide is not", async (t) => {
  const router = `<div></div><script>(onhashchange = () => {
    document.querySelector("div").innerHTML = ${JSON.stringify(cellOf(one))};
    document.title = location.hash;
  })()</script>`;
  const [page, change] = await openChanging(t, router);
  const go = async (hash) => {
    await page.evaluate((to) => location.assign(to), hash);
    await page.waitForFunction((to) => document.title === to, {}, hash);
    return (await states(page))[0];
  };
  await go("#heading");
  await answer(page, "print(9)");
  assert.deepEqual(await go("#/one"), untouched);
  await answer(page, "print(1)");
  assert.deepEqual(await go("#/two"), untouched);
  for (const hash of ["#/one#heading", "#/one?id=heading", "#!/one"]) {
    assert.deepEqual(await go(hash), solvedOne, hash);
  }
  assert.deepEqual(await go("#other-heading"), ["print(9)", false]);
  await go("#/3/1");
  await change(`<div class="reveal">${cellOf(one)}</div>`);
  assert.deepEqual(await states(page), [["print(9)", false]]);
});

test("each frame has its own answer, which it keeps when it is moved or corrected", async (t) => {
  const framed = async (...sources) => {
    const fragments = sources.map((source) => encodeFragment({ source, extras: false }));
    return (await Promise.all(fragments))
      .map((fragment) => `<iframe height="250" src="embed.html${fragment}"></iframe>`)
      .join("");
  };
  const [page, change] = await openChanging(t, await framed(one), { script: "" });
  const frames = async () => Promise.all((await page.$$("iframe")).map((it) => it.contentFrame()));
  const expectStates = async (...expected) => {
    const holds = (state) => {
      const cell = document.querySelector("egg-playground");
      return `${[cell?.value, cell?.solved]}` === `${state}`;
    };
    for (const [at, frame] of (await frames()).entries()) {
      await frame.waitForFunction(holds, {}, expected[at]);
    }
  };
  await answer((await frames())[0], "print(1)");
  await change(await framed(two, one));
  await expectStates(untouched, solvedOne);
  await answer((await frames())[0], "print(22)");
  await change(await framed(two, exercise("output: 10")));
  await expectStates(["print(22)", false], solvedOne);
});

async function saveAnswers(cell) {
  await cell.page.evaluate(() => {
    globalThis.saved = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        resolve(await (await fetch(this.href)).text());
      };
    });
  });
  await cell.press("Save my answers");
  return cell.page.evaluate(() => globalThis.saved);
}

async function loadAnswers(cell, name, content) {
  file(name, content);
  await (await cell.waitFor("input[type=file]")).uploadFile(`${cwd}/${name}`);
}

test("all a page's answers go into one file, which egg grade marks and another browser loads", async (t) => {
  const body = `${cellOf(one)}<div style="height: 5000px"></div>${cellOf(two)}`;
  const page = await open(t, body);
  await page.$eval("div + *", (far) => Object.assign(far, { value: "print(22)" }));
  const saved = await saveAnswers(await answer(page, "print(1)"));
  assert.equal(await (await CellHandle.find(page, "div + *")).shows(".cm-content"), false);
  file("ada.json", saved);
  file("lesson.md", [one, two].map((text) => `\`\`\`egg\n${text}\n\`\`\`\n`).join("\n"));
  const { stdout } = egg(["grade", "lesson.md", "ada.json"]);
  assert.match(stdout, /^ada\.json,.*passed,failed/m);

  const other = await open(t, body);
  const cell = await answer(other, "print(333)");
  await loadAnswers(cell, "cut.json", saved.slice(0, -20));
  await cell.expectText(".workbench-notice p", /“cut\.json” was not opened\. \S/);
  const loaded = [solvedOne, ["print(22)", false]];
  await loadAnswers(cell, "ada.json", saved);
  await cell.expectText(".workbench-notice p", /^Answers loaded: 2 of 2/);
  assert.deepEqual(await states(other), loaded);
  await cell.press("Undo");
  assert.deepEqual(await states(other), [["print(333)", false], untouched]);

  await loadAnswers(cell, "wide.json", Buffer.from(`\ufeff${saved}`, "utf16le"));
  await cell.expectText(".workbench-notice p", /^Answers loaded/);
  await other.reload();
  assert.deepEqual(await states(other), loaded);
  const again = await CellHandle.live(other);
  await again.expectText(".exercise-verdict", /^You solved this before/);
  await again.press("History");
  await again.expectText(".playground-draft code", /^print\(1\)\nprint\(333\)$/);
});
