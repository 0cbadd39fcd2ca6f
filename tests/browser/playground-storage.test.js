import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PlaygroundPage, usePlayground } from "./support/playground.js";

const { url, newPage, open } = await usePlayground();
const fixture = (name) => JSON.parse(readFileSync(`tests/web/fixtures/${name}`, "utf8"));

async function anotherTab({ page }, address = url) {
  return PlaygroundPage.open(await page.browserContext().newPage(), address);
}

async function reload({ page }) {
  await page.bringToFront();
  await page.reload();
  await page.waitForSelector('[role="treeitem"]');
}

/** Presses Save, and gives the file's name and text. */
async function save(playground) {
  await playground.page.evaluate(() => {
    globalThis.saved = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        resolve([this.download, await (await fetch(this.href)).text()]);
      };
    });
  });
  await playground.press("Save");
  return playground.page.evaluate(() => globalThis.saved);
}

test("a draft survives a reload with its extras, and does not run by itself", async (t) => {
  const playground = await open(t);
  await playground.page.click('[role="switch"]');
  await playground.write("while(true, print(-1))");
  await reload(playground);
  assert.equal(await playground.source(), "while(true, print(-1))");
  assert.ok(await playground.page.$('[role="switch"]:checked'));
  assert.ok(await playground.page.$('[role="log"]:empty:not([aria-busy])'));
});

test("a second tab starts from the draft, and each then keeps its own", async (t) => {
  const first = await open(t);
  await first.write("first");
  const second = await anotherTab(first);
  assert.equal(await second.source(), "first");
  await second.write("second");
  await reload(first);
  assert.equal(await first.source(), "first");
  await reload(second);
  assert.equal(await second.source(), "second");
});

test("choosing an example leaves a way back, at once and after a reload", async (t) => {
  const playground = await open(t);
  await playground.write("mine");
  await playground.choose("Examples", "primes");
  assert.match((await playground.run()).lines[0], /^\[2, 3, 5/);
  await playground.press("Go back");
  await playground.expectSource("mine");
  assert.equal(await playground.page.$('[role="switch"]:checked'), null);

  await playground.choose("Examples", "firstPrint");
  await reload(playground);
  assert.match(await playground.source(), /Good morning/);
  await playground.press("History");
  await playground.page.click(".playground-draft ::-p-text(mine)");
  await playground.expectSource("mine");
});

test("a draft can be deleted from the history", async (t) => {
  const playground = await open(t);
  await playground.write("mine");
  await playground.choose("Examples", "firstPrint");
  await playground.press("History");
  await playground.press("Delete the draft “mine”");
  await playground.expectText("dialog [role=status]", /“mine” will be deleted/);
  await playground.press("Close");
  await playground.expectText("dialog", "");
  await playground.press("History");
  await playground.expectText(".playground-draft code", 'print("Good morning!")');
});

test("a draft can be named, and keeps its name through edits and visits", async (t) => {
  const playground = await open(t);
  await playground.write("print(12)");
  await playground.press("History");
  await playground.expectText("dialog p", /named draft stays.*latest 100.*deletes the oldest/);
  await playground.press("Name the draft “print(12)”");
  await playground.page.keyboard.type("<u>Homework\n");
  await playground.page.waitForSelector('[aria-label="Delete the draft “<u>Homework”"]');
  await playground.press("Close");
  await reload(playground);
  await playground.page.type(".editor .cm-content", " ");
  await playground.press("History");
  await playground.expectText(
    ".playground-draft :is(strong, code)",
    /^<u>Homeworkprint\(12\) ?print\(12\)$/,
  );
  await playground.expectText(".playground-draft small", /earlier version of “<u>Homework”/);
});

test("Undo after choosing an example brings back the program's extras, and no second row", async (t) => {
  const playground = await open(t);
  await playground.write("print(12)");
  await playground.choose("Examples", "primes");
  await playground.page.waitForSelector('[role="switch"]:checked');
  await playground.page.focus(".editor .cm-content");
  await playground.keys("Control+z");
  await playground.expectSource("print(12)");
  assert.equal(await playground.page.$('[role="switch"]:checked'), null);
  await playground.press("History");
  const rows = await playground.texts(".playground-draft code");
  assert.deepEqual(
    rows.map((row) => row === "print(12)"),
    [true, false],
  );
});

test("Share goes to the clipboard within the click itself, as Safari demands", async (t) => {
  const playground = await open(t);
  const link = await playground.page.evaluate(async () => {
    let item;
    navigator.clipboard.write = async (items) => ([item] = items);
    document.querySelector('[title="Share"]').click();
    return item && (await item.getType("text/plain")).text();
  });
  assert.match(link, /#program=1\./);
});

test("a link with ?step opens in the stepper, and a reload does not step again", async (t) => {
  const [{ fragment }] = fixture("links-1.json");
  const page = await newPage(t);
  await page.goto(`${url}?step${fragment}).`);
  await page.waitForSelector(".editor-entering");
  assert.equal(await page.evaluate(() => location.search), "");
});

test("a shared link carries the program and its extras, and never runs", async (t) => {
  const author = await open(t);
  await author.page.click('[role="switch"]');
  await author.write('print("سلام") print(2.5)');
  const link = await author.copyWith("Share");
  assert.equal(await author.page.evaluate(() => location.href), link);

  const reader = await open(t);
  await reader.write("mine");
  const opened = await anotherTab(reader, link);
  await opened.expectSource('print("سلام") print(2.5)');
  assert.ok(await opened.page.$('[role="log"]:empty:not([aria-busy])'));
  assert.deepEqual((await opened.run()).lines, ["سلام", "2.5"]);
  await opened.press("Go back");
  await opened.expectSource("mine");
});

test("edits to a shared program outlast a reload", async (t) => {
  const [{ fragment, program }] = fixture("links-1.json");
  const playground = await PlaygroundPage.open(await newPage(t), url + fragment);
  await playground.expectSource(program.source);
  await playground.write("edited");
  await reload(playground);
  assert.equal(await playground.page.evaluate(() => location.hash), "");
  assert.equal(await playground.source(), "edited");
});

test("a damaged link says so, and changes nothing", async (t) => {
  const playground = await open(t);
  await playground.write("mine");
  const [{ fragment }] = fixture("links-1.json");
  await playground.page.evaluate((hash) => location.assign(hash), fragment.slice(0, -4));
  await playground.expectNotice(/link is damaged/);
  assert.equal(await playground.source(), "mine");
});

test("where the clipboard is refused, the link is shown to copy by hand", async (t) => {
  const playground = await open(t);
  await playground.page.evaluate(() => {
    const refuse = () => Promise.reject(new Error("refused"));
    Object.assign(navigator.clipboard, { write: refuse, writeText: refuse });
  });
  await playground.press("Share");
  await playground.expectText(".workbench-notice textarea", /#program=1\./);
});

test("what version 1 stored is restored", async (t) => {
  const playground = await open(t);
  await playground.page.evaluate(
    (items) => void Object.assign(localStorage, items),
    fixture("storage-1.json"),
  );
  await reload(playground);
  assert.ok(await playground.page.$('html[lang="pt"][data-theme="dark"]'));
  assert.deepEqual((await playground.run()).lines, ["3"]);
});

test("blocked storage gives a notice, and the way back still works", async (t) => {
  const page = await newPage(t);
  await page.evaluateOnNewDocument(() => {
    for (const area of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(globalThis, area, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  const playground = await PlaygroundPage.open(page, url);
  assert.deepEqual((await playground.run("print(1)")).lines, ["1"]);
  await playground.expectNotice(/blocks storage/);
  await playground.choose("Examples", "closures");
  await playground.press("History");
  await playground.expectText(".playground-draft code", /print\(1\)/);
});

test("full storage gives a notice, which goes when there is room again", async (t) => {
  const playground = await open(t);
  await playground.page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await playground.write(`"${"long ".repeat(100)}"`);
  await playground.expectNotice(/storage is full/);
  await playground.page.evaluate(() => localStorage.clear());
  await playground.write("2");
  await playground.expectNotice("");
});

test("dropped files are decoded, and a binary one is refused", async (t) => {
  const playground = await open(t);
  const utf16 = Buffer.from('\ufeffdo(\r\n"é")', "utf16le");
  await playground.drop("wide.egg", utf16);
  await playground.expectNotice(/wide\.egg/);
  assert.equal(await playground.source(), 'do(\n"é")');

  await playground.drop("old.egg", Buffer.from('"ñ"', "latin1"));
  await playground.expectNotice(/old\.egg.*Windows-1252/);
  assert.equal(await playground.source(), '"ñ"');

  await playground.drop("image.egg", readFileSync("dist/lib/egg.wasm").subarray(0, 500));
  await playground.expectNotice(/“image\.egg” was not opened\. \S/);
  assert.equal(await playground.source(), '"ñ"');
});

test("a file is opened from the picker, and saved under its name", async (t) => {
  const playground = await open(t);
  const { page } = playground;
  await (await page.$('input[type="file"]')).uploadFile("web/locales/en/examples/closures.egg");
  await playground.expectNotice(/closures\.egg/);
  const original = readFileSync("web/locales/en/examples/closures.egg", "utf8");
  assert.deepEqual(await save(playground), ["closures.egg", original]);
});

test("Undo and Redo of Open bring back each program's file name", async (t) => {
  const playground = await open(t);
  await playground.write("print(12)");
  for (const name of ["first", "second"]) {
    await playground.drop(`${name}.egg`, Buffer.from(`"${name}"`));
    await playground.expectSource(`"${name}"`);
  }
  for (const [keys, saved] of [
    ["Control+z", ["first.egg", '"first"']],
    ["Control+z", ["program.egg", "print(12)"]],
    ["Control+y", ["first.egg", '"first"']],
  ]) {
    await playground.page.focus(".editor .cm-content");
    await playground.keys(keys);
    assert.deepEqual(await save(playground), saved);
  }
});

test("a file saved with Extras on opens with them on, and says so only once", async (t) => {
  const playground = await open(t);
  await playground.page.click('[role="switch"]');
  await playground.write("%(7, 4)");
  const [name, text] = await save(playground);
  await playground.page.click('[role="switch"]');
  await playground.drop(name, Buffer.from(text));
  await playground.expectNotice(/Opened/);
  assert.equal((await playground.run()).value, "3");
  assert.deepEqual(await save(playground), [name, "#| extras: true\n%(7, 4)"]);
});

test("New, and backspacing to nothing, leave a named draft whole", async (t) => {
  const playground = await open(t);
  const { keyboard } = playground.page;
  await playground.page.evaluate(() => {
    navigator.storage.persist = async () => Object.assign(globalThis, { persists: true });
  });
  await playground.press("New");
  await keyboard.type("print(12)");
  await playground.press("History");
  await playground.press("Name the draft “print(12)”");
  await keyboard.type("Homework\n");
  assert.ok(await playground.page.evaluate(() => globalThis.persists));
  await playground.press("Close");
  await playground.page.focus(".editor .cm-content");
  for (const _ of "print(12)") await keyboard.press("Backspace");
  await keyboard.type("34");
  await playground.press("New");
  await keyboard.type("56");
  await playground.press("History");
  await playground.expectText(".playground-draft :is(strong, code)", "Homeworkprint(12)5634");
});

test("a link made while stepping opens at that step", async (t) => {
  const [, { fragment }] = fixture("links-1.json");
  const page = await newPage(t);
  const playground = new PlaygroundPage(page);
  for (const [asked, next] of [
    ["2", "3"],
    ["parse-2", "parse-3"],
  ]) {
    await page.goto(`${url}?lang=en&step=${asked}${fragment}`);
    await page.waitForSelector(".stepper-controls :focus, .stepper:focus-within");
    const before = await playground.texts(".stepper-controls");
    await page.keyboard.press("PageDown");
    const hasMoved = ([old]) => document.querySelector(".stepper-controls").textContent !== old;
    await page.waitForFunction(hasMoved, {}, before);
    assert.equal(new URL(await playground.copyWith("Share")).search, `?step=${next}`);
    await playground.press("Embed");
    const code = await page.$eval("dialog textarea", ({ value }) => value);
    assert.ok(code.includes(`#| step: ${next}\n`), code);
  }
});

test("in the narrow menu, an arrow opens no example, and choosing one keeps the focus", async (t) => {
  const playground = await open(t, { width: 320, height: 600 });
  const { page } = playground;
  await playground.write("mine");
  await playground.press("Menu");
  await page.focus(".playground-examples");
  await page.$eval(".playground-examples", (list) => {
    list.showPicker = () => list.setAttribute("data-asked", "");
  });
  await page.keyboard.press("ArrowDown");
  await page.waitForSelector("[data-asked]");
  assert.equal(await playground.source(), "mine");
  await playground.choose("Examples", "firstPrint");
  await page.waitForSelector('[aria-label="Menu"]:focus');
});
