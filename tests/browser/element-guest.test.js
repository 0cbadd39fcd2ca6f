// The ways in which an embed can break, or break the page that it is in.

import assert from "node:assert/strict";
import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { CellHandle, hostPage, useCells } from "./support/cell.js";
import { serve } from "./support/server.js";

const { newPage, open, openCell } = useCells();

const hello = '<egg-playground>print("hello")</egg-playground>';
const endless = "<egg-playground>do(print(0), while(true, 0))</egg-playground>";
const farBelow = '<p style="height: 5000px"></p>';

const cellFiles = ["egg-engine.js", "egg-playground.js", "egg-runtime.js", "egg-texts-en.js"];

async function assertRuns(cell) {
  assert.deepEqual((await cell.run()).lines, ["hello"]);
}

/** Lists the page's workers in `workers`. */
function watchWorkers(page) {
  return page.evaluateOnNewDocument(() => {
    globalThis.workers = [];
    globalThis.Worker = class extends Worker {
      constructor(address) {
        super(address);
        globalThis.workers.push(this);
      }
    };
  });
}

/** Serves the runtime only once `allow` has been called. */
function heldRuntime() {
  let allow;
  const allowed = new Promise((resolve) => {
    allow = resolve;
  });
  async function hold(_request, response) {
    await allowed;
    response.end(await readFile("dist/site/egg-runtime.js"));
  }
  return { allow, hold };
}

test("it works from another origin, whose server knows no MIME type and no CORS", async (t) => {
  const plain = (path) => async (_request, response) => {
    response.setHeader("content-type", "application/octet-stream");
    response.end(await readFile(`dist/site/${path}`));
  };
  const other = await serve({
    base: "/a/b/",
    files: Object.fromEntries(cellFiles.map((name) => [name, plain(name)])),
  });
  const cell = await openCell(t, hello, {
    script: `${other}egg-playground.js`,
    prepare: watchWorkers,
  });
  await assertRuns(cell);
  assert.equal(await cell.page.evaluate(() => globalThis.workers.length), 1);
});

test("it works from file://, in a page that is not UTF-8, and asks no server", async (t) => {
  const folder = await mkdtemp(join(tmpdir(), "egg book "));
  t.after(() => rm(folder, { recursive: true }));
  await cp("dist/site", join(folder, "egg"), { recursive: true });
  const html = hostPage(hello, { script: "egg/egg-playground.js", lang: "fa" });
  await writeFile(join(folder, "chapter.html"), html.replace("utf-8", "windows-1252"));
  const page = await newPage(t);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(folder, "chapter.html")).href);
  assert.deepEqual((await (await CellHandle.live(page)).run("اجرا")).lines, ["hello"]);
  assert.deepEqual(
    requests.filter((url) => url.startsWith("http")),
    [],
  );
});

const policy = (text) => ({ "content-security-policy": `default-src 'none'; ${text}` });

test("a nonce is passed on", async (t) => {
  const headers = policy("script-src 'nonce-abc' 'wasm-unsafe-eval'; worker-src blob:");
  await assertRuns(await openCell(t, hello, { headers, tag: 'defer nonce="abc"' }));
});

test("where workers are forbidden, programs run in the page and can be stopped", async (t) => {
  const headers = policy("script-src 'self' 'wasm-unsafe-eval'");
  const looping = await openCell(t, `${endless}<div>${hello}</div>`, { headers });
  await looping.press("Run");
  await looping.waitFor(".console-line");
  await assertRuns(await CellHandle.live(looping.page, "div > *"));
  await looping.press("Stop");
  assert.deepEqual((await looping.outcome()).notes, ["Stopped."]);
});

test("where wasm is forbidden, the cell says what the policy lacks", async (t) => {
  const cell = await openCell(t, hello, { headers: policy("script-src 'self'; worker-src blob:") });
  await cell.expectText(".workbench-notice", /lacks 'wasm-unsafe-eval' in script-src/);
  assert.match((await cell.call()).reason, /wasm-unsafe-eval/);
  await cell.write("1");
});

for (const file of cellFiles.filter((name) => name !== "egg-playground.js")) {
  test(`a failed download of ${file} gives a message and a retry, with the text intact`, async (t) => {
    let isDown = true;
    const files = { [file]: (_, response) => isDown && response.writeHead(503).end() };
    const cell = await CellHandle.find(await open(t, hello, { files }));
    await cell.expectText('[role="alert"]', new RegExp(`Could not load http.*${file}`));
    assert.deepEqual(await cell.texts(".cell-code"), ['print("hello")\n']);
    isDown = false;
    await cell.press("Retry");
    await assertRuns(cell);
  });
}

test("a live cell runs and steps when the network has gone", async (t) => {
  let isDown = false;
  const answer = (_, response) => isDown && response.writeHead(503).end();
  const files = Object.fromEntries(cellFiles.map((name) => [name, answer]));
  const cell = await openCell(t, hello, { files });
  isDown = true;
  await assertRuns(cell);
  await cell.press("Step");
  await cell.expectText(".stepper-count", /^1 of/);
});

test("a browser that is too old shows the text, and says why it does not run", async (t) => {
  const prepare = (page) => page.evaluateOnNewDocument(() => delete globalThis.DecompressionStream);
  const body = '<pre class="egg">#| solution: 2\nprint(1)</pre>';
  const cell = await CellHandle.find(await open(t, body, { prepare }));
  await cell.expectText('[role="alert"]', /too old/);
  assert.deepEqual(await cell.texts(".cell-code"), ["print(1)\n"]);
  assert.equal(await cell.page.$eval("pre", (block) => block.checkVisibility()), false);
});

test("a crashed worker gives a message and a retry, with the text intact", async (t) => {
  const cell = await openCell(t, endless, { prepare: watchWorkers });
  await cell.press("Run");
  await cell.waitFor(".console-line");
  await cell.page.evaluate(() => {
    globalThis.workers[0].dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
  });
  await cell.expectText(".console-error", /fault is not in your program.*out of memory/);
  assert.equal(await cell.value(), "do(print(0), while(true, 0))");
  await cell.write("7");
  assert.equal((await cell.run("Retry")).value, "7");
  assert.equal(await cell.page.evaluate(() => globalThis.workers.length), 2);
});

test("styles leak neither way", async (t) => {
  const head = `<style>
    main { font: italic 30px/3 serif; color: red; letter-spacing: 4px; text-align: right;
      text-transform: uppercase; direction: rtl; white-space: nowrap; text-indent: 9px }
    main :is(div, pre, button, span, .cm-line, .editor) { display: none !important }
    p { --egg-surface: blue }
  </style>`;
  const looks = (host) =>
    [...host.shadowRoot.querySelectorAll(".cm-line, button, [role=log]")].map((node) => {
      const style = getComputedStyle(node);
      const names =
        "font color letterSpacing textAlign textTransform direction textIndent whiteSpace height";
      return names
        .split(" ")
        .map((name) => style[name])
        .join();
    });
  const plain = await openCell(t, hello);
  // The stepper is built after the editor.
  await plain.waitFor(".stepper button");
  const expected = await plain.host.evaluate(looks);
  const styled = await openCell(t, hello, { head });
  await styled.waitFor(".stepper button");
  assert.deepEqual(await styled.host.evaluate(looks), expected);
  const sheets = () => document.styleSheets.length + document.adoptedStyleSheets.length;
  assert.equal(await plain.page.evaluate(sheets), 0);
});

test("keys typed in a cell do not reach the page's shortcuts", async (t) => {
  const script = `<script>heard = [];
    for (const type of ["keydown", "keypress", "keyup"])
      addEventListener(type, (event) => heard.push(event.key));</script>`;
  const cell = await openCell(
    t,
    `<egg-playground panes="editor tree stepper">1</egg-playground>${script}`,
  );
  const { page } = cell;
  async function pressKeys() {
    for (const key of ["ArrowLeft", "ArrowRight", "/", "?"]) await page.keyboard.press(key);
    return page.evaluate(() => globalThis.heard.length);
  }
  await cell.press("Step");
  await cell.waitFor(".stepper :focus");
  assert.equal(await pressKeys(), 0);
  await (await cell.waitFor('[role="treeitem"]')).click();
  assert.equal(await pressKeys(), 0);
  await cell.write("a");
  assert.equal(await pressKeys(), 0);
  assert.equal(await cell.value(), "a/?");
  await page.click("h1");
  assert.notEqual(await pressKeys(), 0);
});

for (const width of [1000, 375]) {
  test(`going live takes no focus and shifts no text, at ${width} px`, async (t) => {
    const cells = [
      hello,
      `<egg-playground>do(\n  print("${"a long line ".repeat(20)}"),\n  mistake(</egg-playground>`,
      "<egg-playground autorun>do(print(1), print(2), print(3), print(4), print(5), x)</egg-playground>",
      '<egg-playground panes="editor tree console stepper">f(1, 2)</egg-playground>',
      '<egg-playground src="a.egg"></egg-playground>',
      "<egg-playground autorun>1<egg-output>2</egg-output><egg-hint>h</egg-hint></egg-playground>",
    ];
    const { allow, hold } = heldRuntime();
    const files = { "egg-runtime.js": hold, "a.egg": "do(\n1,\n2)" };
    const page = await open(
      t,
      `<input autofocus>${farBelow}${cells.join("<p>Text</p>")}<p>End</p>`,
      {
        files,
        viewport: { width, height: 3000 },
      },
    );
    const measure = () => ({
      tops: [...document.querySelectorAll("p")].map((text) => text.offsetTop),
      focus: document.activeElement.localName,
      scrollY,
    });
    await page.focus("input");
    await page.$eval("egg-playground", (first) => first.scrollIntoView());
    const before = await page.evaluate(measure);
    allow();
    for (const host of await page.$$("egg-playground")) {
      const cell = new CellHandle(page, host);
      await cell.waitFor(".cm-content");
      if (await host.evaluate((it) => it.hasAttribute("autorun"))) await cell.outcome();
    }
    assert.deepEqual(await page.evaluate(measure), before);
    assert.equal(before.focus, "input");
  });
}

test("including the script twice is harmless", async (t) => {
  const again = '<script src="egg-playground.js" data-selector="pre.b" defer></script>';
  const blocks = '<pre class="language-egg">1</pre><pre class="b">2</pre>';
  const cell = await openCell(t, hello + blocks + again);
  await assertRuns(cell);
  const values = await cell.page.$$eval("egg-playground", (all) => all.map(({ value }) => value));
  assert.deepEqual(values, ['print("hello")', "1", "2"]);
});

test("only the loader is fetched until a cell is near; fifty share one download and three workers", async (t) => {
  const cells = Array.from(
    { length: 44 },
    (_, at) => `<egg-playground>print(${at})</egg-playground>`,
  );
  const page = await open(t, farBelow + endless.repeat(6) + cells.join(""), {
    prepare: watchWorkers,
  });
  const fetched = () =>
    page.evaluate(async () => {
      for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
      const names = performance.getEntriesByType("resource").map(({ name }) => name);
      return names.flatMap((name) => name.match(/^http.*\/(egg[^/?]*)/)?.[1] ?? []);
    });
  assert.deepEqual(await fetched(), ["egg-playground.js"]);

  const hosts = await page.$$("egg-playground");
  const [stopped, ...looping] = hosts.slice(0, 6).map((host) => new CellHandle(page, host));
  const stepped = await new CellHandle(page, hosts[6]).wake();
  await stepped.press("Step");
  await stepped.expectText(".stepper-count", /^1 of/);
  for (const cell of [stopped, ...looping]) {
    await cell.host.evaluate((host) => void host.run());
    await cell.waitFor(".console-line");
  }
  await stopped.press("Stop");
  assert.deepEqual((await stopped.outcome()).notes, ["Stopped."]);

  const outputs = await page.$$eval("egg-playground", (all) =>
    Promise.all(all.slice(7).map(async (cell) => (await cell.run()).output[0])),
  );
  assert.deepEqual(outputs, cells.map((_, at) => `${at}`).slice(1));
  for (const cell of looping) assert.equal(await cell.shows('[role="log"][aria-busy]'), true);
  await stepped.press("Go to the end");
  await stepped.expectText(".console-line", /^0$/);
  assert.deepEqual((await fetched()).sort(), cellFiles);
  assert.equal(await page.evaluate(() => globalThis.workers.length), 3);
});

test("the keyboard reaches a cell that is not live yet", async (t) => {
  const page = await open(t, `<input>${farBelow}${hello}`);
  await page.focus("input");
  await page.keyboard.press("Tab");
  const cell = await CellHandle.find(page);
  await cell.waitFor(".cm-content:focus");
  await cell.keys("Control+Enter");
  assert.deepEqual((await cell.outcome()).lines, ["hello"]);
});

test("in print, a cell is its whole code, live or not", async (t) => {
  const source = `do(\n${Array.from({ length: 200 }, (_, at) => `  ${at},`).join("\n")}\n)`;
  const cell = await openCell(
    t,
    `<egg-playground>1</egg-playground>${farBelow}<egg-playground>${source}</egg-playground>`,
  );
  await cell.run();
  await cell.host.evaluate((host, value) => Object.assign(host, { value }), source);
  // Only one of the browsers can be told to lay out for print, so the rules are switched instead.
  const printed = await cell.page.$$eval("egg-playground", (cells) => {
    const sheets = new Set(cells.flatMap((host) => [...host.shadowRoot.adoptedStyleSheets]));
    for (const { media } of [...sheets].flatMap((sheet) => [...sheet.cssRules])) {
      const swapped = { print: "all", screen: "not all" }[media?.mediaText];
      if (swapped) media.mediaText = swapped;
    }
    return cells.map(({ shadowRoot }) => {
      const code = shadowRoot.querySelector(".cell-code");
      return [
        // biome-ignore lint/performance/useDomNodeTextContent: what is rendered is the point.
        shadowRoot.querySelector(".cell").innerText.trim(),
        code.scrollHeight - code.clientHeight,
      ];
    });
  });
  assert.deepEqual(printed, [
    [source, 0],
    [source, 0],
  ]);
});

test("the wheel over a tree scrolls the page, and dragging pans it", async (t) => {
  const cell = await openCell(
    t,
    `<egg-playground panes="editor tree">f(1, 2)</egg-playground>${farBelow}`,
  );
  const { page } = cell;
  const node = await cell.waitFor('[role="treeitem"]');
  const { x, y } = await node.boundingBox();
  await page.mouse.move(x - 100, y);
  await page.mouse.down();
  await page.mouse.move(x - 40, y, { steps: 3 });
  await page.mouse.up();
  assert.ok(Math.abs((await node.boundingBox()).x - x - 60) < 2);
  await page.mouse.wheel({ deltaY: 200 });
  await page.waitForFunction(() => scrollY > 0);
});
