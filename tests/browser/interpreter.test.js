import assert from "node:assert/strict";
import { test } from "node:test";
import { edited, withoutExercises } from "../verify/variants.js";
import { assertAccessible } from "./support/accessibility.js";
import { useBrowser } from "./support/browser.js";
import { PlaygroundPage } from "./support/playground.js";
import { serve } from "./support/server.js";

const newPage = useBrowser();
const requests = [];
const noted = (request) => requests.push(request.url) < 0;
const site = await serve({ base: "/book/", files: { leak: noted } });
const parser = withoutExercises.slice(0, withoutExercises.indexOf("const forms"));

class InterpreterPage extends PlaygroundPage {
  static async open(t, query = "", viewport = undefined) {
    const page = await newPage(t, viewport);
    await page.goto(`${site}interpreter.html${query}`);
    await page.waitForSelector(".cm-content");
    return new InterpreterPage(page);
  }

  textOf(selector) {
    return this.page.$eval(selector, (found) => found.textContent);
  }

  waitForText(selector, pattern) {
    const matches = (where, source) => document.querySelector(where)?.textContent.match(source);
    return this.page.waitForFunction(matches, { timeout: 90_000 }, selector, pattern.source);
  }

  async drop(name, bytes) {
    await this.page.evaluate(
      (fileName, content) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(content)], fileName));
        const event = new DragEvent("drop", { bubbles: true, cancelable: true });
        Object.defineProperty(event, "dataTransfer", { value: dataTransfer });
        document.querySelector(".cm-content").dispatchEvent(event);
      },
      name,
      [...Buffer.from(bytes)],
    );
    await this.waitForText(".interpreter-notice", new RegExp(name));
  }

  /** Gives the sections' states. */
  async check(source) {
    if (source) await this.drop(`egg${source.length}.js`, source);
    await this.page.click(".primary");
    await this.page.waitForSelector(".primary + :disabled", { timeout: 90_000 });
    return this.page.$$eval("[data-section]", (rows) => rows.map((row) => row.dataset.state));
  }
}

const times = (count, state) => Array(count).fill(state);

test("the chapter without its exercises passes five sections, and a failure steps", async (t) => {
  const view = await InterpreterPage.open(t);
  assert.deepEqual(await view.check(withoutExercises), [
    ...times(5, "passed"),
    ...times(3, "failed"),
  ]);
  assert.match(await view.textOf(".interpreter-status"), /5 of 8/);
  assert.match(
    await view.textOf(".interpreter-failure"),
    /length\(array\(\)\).*gives 0.*ReferenceError/s,
  );
  await assertAccessible(view.page);

  await view.page.type(".cm-content", " ");
  assert.match(await view.textOf(".interpreter-status"), /has changed/);
  await view.page.goto(await view.page.$eval(".interpreter-failure a", (link) => link.href));
  await view.page.waitForSelector(".tree-stepping");
  assert.equal(await view.textOf(".cm-content"), "length(array())");
});

test("a parsing failure draws both trees with the difference marked, in any language", async (t) => {
  const view = await InterpreterPage.open(t, "", { width: 375, height: 667 });
  await view.check(edited(parser, "args.push", "args.unshift"));
  const marked = () =>
    view.page.$$eval(".interpreter-tree", (trees) =>
      trees.map((tree) => tree.querySelectorAll('[aria-label*="differs"]').length),
    );
  await view.page.waitForSelector('[aria-label*="differs"]');
  assert.deepEqual(await marked(), [2, 2]);
  await view.choose("Language", "fa");
  assert.match(await view.textOf(".interpreter-failure"), /فراخوانی/);
  assert.deepEqual(
    await view.page.$eval("html", (root) => [root.dir, root.scrollWidth <= root.clientWidth]),
    ["rtl", true],
  );
  await assertAccessible(view.page);
});

test("a file that does not load is shown its line", async (t) => {
  const view = await InterpreterPage.open(t, "?lang=es");
  assert.deepEqual(await view.check("// <b>\n\nlet let;"), times(8, "waiting"));
  assert.match(await view.textOf(".interpreter-notes"), /error de sintaxis en la línea 3/);
  await view.page.click(".interpreter-line");
  assert.equal(await view.textOf(".cm-activeLineGutter"), "3");
  await view.check('\nthrow new Error("<b>bold</b>");');
  assert.match(await view.textOf(".interpreter-notes"), /línea 2: Error: <b>bold<\/b>/);
});

test("an endless loop fails one case, and Stop ends a check", async (t) => {
  const view = await InterpreterPage.open(t);
  await view.check(edited(parser, "let rest", 'while (source === "x"); let rest'));
  const [passed, total] = (await view.textOf("[data-section] small")).split("/");
  assert.equal(total - passed, 1);
  assert.match(await view.textOf(".interpreter-failure"), /time limit/);

  await view.drop("endless.js", "for (;;);");
  await view.press("Check");
  await view.press("Stop");
  assert.equal(await view.textOf(".interpreter-status"), "Stopped.");
  assert.equal((await view.check(parser))[0], "passed");
});

test("the code has an opaque origin, no storage and no network", async (t) => {
  const view = await InterpreterPage.open(t);
  // Firefox reports each request that the policy blocks as an error of the page.
  view.page.removeAllListeners("pageerror");
  await view.check(`
    const url = "${site}leak";
    const ways = {
      fetch: () => fetch(url, { mode: "no-cors" }),
      request() { const it = new XMLHttpRequest(); it.open("GET", url, false); it.send(); },
      script: () => importScripts(url),
      module: () => (0, eval)("import('" + url + "')"),
      caches: () => caches.keys(),
      database: () => new Promise((done, fail) => Object.assign(indexedDB.open("a"), { onsuccess: done, onerror: fail })),
      drafts: () => localStorage.length,
    };
    const reached = [];
    for (const [name, way] of Object.entries(ways)) try { await way(); reached.push(name); } catch {}
    throw new Error("origin " + origin + ", reached [" + reached + "]");`);
  assert.match(await view.textOf(".interpreter-notes"), /origin null, reached \[\]/);
  assert.deepEqual(requests, []);
});

test("the draft is kept apart from the playground's, and never runs by itself", async (t) => {
  const view = await InterpreterPage.open(t);
  const { page } = view;
  await page.type(".cm-content", "let typed");
  await view.drop("wide.js", Buffer.from('\ufeff// ñ\r\nlet a = "€";', "utf16le"));
  await view.drop("picture.js", Buffer.alloc(64));
  assert.match(await view.textOf(".interpreter-notice"), /could not be opened/);
  await page.reload();
  await view.waitForText(".cm-content", /^\/\/ ñlet a = "€";$/);
  assert.deepEqual([await page.$("iframe"), page.url()], [null, `${site}interpreter.html`]);

  await view.press("Earlier drafts");
  await page.click("dialog li:nth-child(2) button");
  await view.waitForText(".cm-content", /^let typed$/);
  await PlaygroundPage.open(page, site);
  assert.doesNotMatch(await view.textOf(".cm-content"), /let typed/);
});
