import assert from "node:assert/strict";
import { test } from "node:test";
import { edited, script, withoutExercises } from "../verify/variants.js";
import { assertAccessible } from "./support/accessibility.js";
import { useBrowser } from "./support/browser.js";
import { PlaygroundPage } from "./support/playground.js";
import { serve } from "./support/server.js";
import { layoutFaults } from "./support/squeezing.js";

const newPage = useBrowser();
const requests = [];
const noted = (request) => requests.push(request.url) < 0;
const site = await serve({ base: "/book/", files: { leak: noted } });
const parser = withoutExercises.slice(0, withoutExercises.indexOf("const forms"));

class InterpreterPage extends PlaygroundPage {
  static async open(t, query = "", viewport = undefined, host = site) {
    const page = await newPage(t, viewport);
    await page.goto(`${host}interpreter.html${query}`);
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

  drop(name, bytes) {
    return this.dropAll({ [name]: bytes });
  }

  async dropAll(files) {
    await this.page.evaluate(
      (given) => {
        const dataTransfer = new DataTransfer();
        for (const [name, content] of given) {
          dataTransfer.items.add(new File([new Uint8Array(content)], name));
        }
        const event = new DragEvent("drop", { bubbles: true, cancelable: true });
        Object.defineProperty(event, "dataTransfer", { value: dataTransfer });
        document.querySelector(".cm-content").dispatchEvent(event);
      },
      Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]),
    );
    await this.waitForText(".interpreter-notice", new RegExp(Object.keys(files)[0]));
  }

  /** Types over the Egg program. */
  async typeProgram(program) {
    await this.page.focus(".interpreter-program .cm-content");
    await this.keys("Control+a");
    await this.page.keyboard.press("Backspace");
    await this.page.keyboard.type(program);
  }

  /** Gives the text of their console, and of ours if that is shown. */
  async runOnTheirs(program) {
    if (program) await this.typeProgram(program);
    await this.page.click(".interpreter-program .primary");
    await this.page.waitForSelector(".primary + :disabled", { timeout: 90_000 });
    return this.consoles();
  }

  consoles() {
    const shown = (logs) =>
      logs.map((log) => [...log.querySelectorAll(".console-line, p")].map((it) => it.textContent));
    return this.page
      .$$eval('[role="log"]', shown)
      .then((logs) => logs.map((lines) => lines.join("\n")));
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
    ...times(3, "not-started"),
  ]);
  assert.match(await view.textOf(".interpreter-status"), /5 of 8/);
  await view.page.click('[data-section="arrays"] summary');
  await view.page.waitForSelector(".interpreter-failure a[href]");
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
  assert.deepEqual(await view.check("// <b>\n\nlet let;"), times(8, "unchecked"));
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
      drafts: () => (0, eval)("localStorage").length,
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

const unless = `forms.unless = (args, scope) =>
  evaluate(args[0], scope) === false ? evaluate(args[1], scope) : nowhere;`;

test("each cause is one finding, and what it holds up waits", async (t) => {
  const view = await InterpreterPage.open(t);
  const states = await view.check(edited(script, "forms.define =", "forms.let ="));
  assert.deepEqual(states.slice(0, 5), ["passed", "passed", "failed", "waiting", "waiting"]);
  assert.equal((await view.page.$$(".interpreter-failure")).length, 1);
  assert.match(await view.textOf('[data-section="functions"]'), /\d+ cases wait for Special forms/);
});

test("a program runs on the reader's interpreter, with our result where it differs", async (t) => {
  const view = await InterpreterPage.open(t);
  await view.dropAll({ "egg.js": script, "unless.js": unless });
  const [same, ...others] = await view.runOnTheirs('do(print(array(1, "a")), "a\\b")');
  assert.match(same, /^\[1, "a"\]\nValue: "a/);
  assert.deepEqual(others, []);
  assert.equal((await view.runOnTheirs("nope")).length, 1);

  const [theirs, ours] = await view.runOnTheirs("unless(false, print(3))");
  assert.match(theirs, /^3\nValue: 3/);
  assert.match(ours, /ReferenceError.*unless/);
  assert.match(await view.textOf('[role="tree"]'), /unless.*false.*print/s);
  await assertAccessible(view.page);

  await view.press("egg.js");
  const [slip] = await view.runOnTheirs("unless(true, 1)");
  assert.equal(slip, "ReferenceError: nowhere is not defined line 2 of unless.js");
  await view.page.click(".console-error .interpreter-line");
  assert.equal(await view.textOf('[aria-selected="true"][role="tab"]'), "unless.js");
  assert.equal(await view.textOf(".cm-activeLineGutter"), "2");

  await view.drop("backwards.js", edited(script, "args.push", "args.unshift"));
  const [backwards, forwards] = await view.runOnTheirs("-(5, 2)");
  assert.match(`${backwards} | ${forwards}`, /^Value: -3 .* \| Value: 3 /);
  await view.page.waitForSelector('.interpreter-ours [aria-label*="differs"]');
});

test("Stop ends a flood on the reader's interpreter, and gives the focus back", async (t) => {
  const view = await InterpreterPage.open(t);
  await view.drop("egg.js", script);
  await view.typeProgram("while(true, print(1))");
  await view.keys("Control+Enter");
  await view.waitForText('[role="log"]', /dropped/);
  await view.page.click(".interpreter-program .primary + button");
  assert.match((await view.consoles())[0], /Stopped\.$/);
  assert.equal(await view.page.evaluate(() => document.activeElement.textContent), "Run");
  assert.match((await view.runOnTheirs("print(2)")).join("|"), /^2\nValue: 2[^|]*$/);
});

test("files load in their order, and are kept with the program and the own cases", async (t) => {
  const view = await InterpreterPage.open(t);
  const tabs = () => view.texts('[role="tab"]');
  const cases =
    "```egg\n#| output: 1\nunless(false, print(1))\n```\n\n```egg\n#| output: 2\nuntil(2)\n```";
  await view.dropAll({ "cases.md": cases, "a.js": `${unless}\n// \f//1 b.js\f\\`, "b.js": script });
  assert.match((await view.runOnTheirs("unless(false, 7)"))[0], /error at line 1 of a\.js/);
  await view.press("Move this file earlier");
  await view.page.reload();
  await view.page.waitForSelector('[role="tab"]');
  assert.deepEqual(await tabs(), ["b.js", "a.js", "cases.md"]);
  assert.match(await view.textOf(".cm-content"), /\/\/1 b\.js.\\$/);
  assert.match((await view.runOnTheirs())[0], /^Value: 7/);

  assert.deepEqual(await view.check(), [...times(8, "passed"), "failed"]);
  assert.match(await view.textOf('[data-section="own"]'), /1\/2.*line 7 of cases\.md.*until\(2\)/s);

  await view.press("Remove this file");
  assert.deepEqual(await tabs(), ["b.js", "cases.md"]);
  await view.press("Earlier drafts");
  await view.page.click("dialog li:nth-child(2) button");
  await view.expectText('[role="tab"]', /b\.js.*a\.js.*cases\.md/s);
});

test("an empty page offers a skeleton, whose first gap the check points to", async (t) => {
  const view = await InterpreterPage.open(t);
  await view.press("Start from a skeleton");
  assert.equal(await view.page.$eval(".interpreter-skeleton", (it) => it.hidden), true);
  assert.equal((await view.check())[0], "failed");
  await view.page.click(".interpreter-failure .interpreter-line");
  assert.match(await view.page.evaluate(() => `${getSelection()}`), /TODO: parse/);
});

test("a host's policy lets the code run, or what it lacks is named", async (t) => {
  const enough = "script-src 'self' 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
  const types = `${enough}; require-trusted-types-for 'script'`;
  const lacking = /Content Security Policy needs script-src 'unsafe-inline' 'unsafe-eval'; worker/;
  for (const [policy, expected] of [
    ["script-src 'self' 'wasm-unsafe-eval'", lacking],
    [enough.replace("'unsafe-eval'", "'wasm-unsafe-eval'"), lacking],
    [enough.replace("blob:", "'self'"), lacking],
    [types, /1 of 1/],
    [`${types}; trusted-types egg-playground default 'allow-duplicates'`, /1 of 1/],
    [`${types}; trusted-types egg-playground`, /needs .*trusted-types egg-playground default/],
  ]) {
    const host = await serve({ headers: { "content-security-policy": policy } });
    const view = await InterpreterPage.open(t, "", undefined, host);
    // Firefox reports each refusal as an error of the page.
    view.page.removeAllListeners("pageerror");
    const hasTypes = await view.page.evaluate(() => "trustedTypes" in window);
    if (policy.includes("trusted") && !hasTypes) continue;
    await view.check(parser);
    assert.match(await view.textOf(".interpreter-status"), expected, policy);
  }
});

test("nothing is squeezed out or covered, from the smallest window up", async (t) => {
  const view = await InterpreterPage.open(t);
  const faults = [];
  const look = async (state) => {
    for (const [width, height] of [
      [320, 300],
      [800, 360],
      [375, 667],
      [1280, 800],
    ]) {
      await view.page.setViewport({ width, height });
      await view.page.evaluate(async () => {
        for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
        scrollTo(0, 0);
      });
      const found = await view.page.evaluate(layoutFaults);
      faults.push(...found.map((fault) => `${state}, ${width}×${height}: ${fault}`));
    }
  };
  await look("empty");
  await view.dropAll({ "backwards.js": edited(script, "args.push", "args.unshift"), "b.js": "" });
  await view.runOnTheirs("-(5, 2)");
  await view.check();
  await look("in use");
  await view.choose("Language", "fa");
  await look("in Persian");
  assert.deepEqual(faults, []);
});
