// What real servers, libraries, policies and browsers do to the site and to a page with cells.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { examplesOf } from "../support/manual.js";
import { CellHandle, hostPage, useCells } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";

const { newPage, open, openCell } = useCells();

const hello = '<pre class="egg">print("hello")</pre>';
const assertRuns = async (cell) => assert.deepEqual((await cell.run()).lines, ["hello"]);

for (const tag of ["", "defer"]) {
  test(`cells load after the page has changed its address (${tag})`, async (t) => {
    const move = '<script>history.pushState(null, "", "part/two/")</script>';
    await assertRuns(await openCell(t, move + hello, { tag }));
  });
}

test("cells load after Turbo has gone to another folder, and after it has come back", async (t) => {
  const head = '<script src="/some/book/turbo.js"></script>';
  const next = `${hello}<a href="../chapter.html">Back</a>`;
  const files = {
    "turbo.js": readFileSync("node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"),
    "part/next.html": hostPage(next, { head, script: "../egg-playground.js" }),
  };
  const page = await open(t, '<a href="part/next.html">Next</a>', { head, files });
  await page.evaluate(() => Object.assign(globalThis, { isSameDocument: true }));
  await page.click("a");
  const cell = await CellHandle.live(page);
  await assertRuns(cell);
  await cell.write("7");
  await page.click("main > a");
  await page.waitForSelector("egg-playground", { hidden: true });
  await page.evaluate(() => history.back());
  assert.equal((await (await CellHandle.live(page)).run()).value, "7");
  assert.equal(await page.evaluate(() => globalThis.isSameDocument), true);
});

/** Runs `serve` on a folder that has the site in `egg`, and gives its address. */
async function startServe(t) {
  const folder = mkdtempSync(join(tmpdir(), "egg-serve-"));
  cpSync("dist/site", join(folder, "egg"), { recursive: true });
  const args = ["node_modules/serve/build/main.js", folder, "-n", "-L", "-l", "tcp://127.0.0.1:0"];
  const child = spawn(process.execPath, args, { env: { ...process.env, NO_UPDATE_CHECK: "1" } });
  t.after(() => {
    child.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  });
  for await (const output of child.stdout.iterator({ destroyOnReturn: false })) {
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? [];
    if (address) return `${address}/egg`;
  }
  throw new Error("serve gave no address.");
}

test("every page works behind `serve`, which drops index.html and its slash", async (t) => {
  const egg = await startServe(t);
  const [link] = JSON.parse(readFileSync("tests/web/fixtures/links-1.json", "utf8"));
  const page = await newPage(t);
  const playground = await PlaygroundPage.open(page, `${egg}/index.html${link.fragment}`);
  await playground.expectSource(link.program.source);
  assert.deepEqual((await playground.run("print(7)")).lines, ["7"]);
  for (const path of ["tutorial/index.html", "tutorial/es.html", `embed.html${link.fragment}`]) {
    await page.goto(`${egg}/${path}`);
    assert.equal((await (await CellHandle.live(page)).call()).status, "value", path);
    const styled = () => getComputedStyle(document.body).getPropertyValue("--egg-release");
    assert.notEqual(await page.evaluate(styled), "", path);
  }
  await page.goto(`${egg}/interpreter.html`);
  await page.waitForSelector(".cm-content");
});

const trustedTypes = (rest) => ({
  "content-security-policy": `require-trusted-types-for 'script'; ${rest}`,
});

test("under Trusted Types, cells and the playground run in workers", async (t) => {
  const headers = { "content-security-policy": examplesOf("docs/embedding.md", "csp")[1].trim() };
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      globalThis.Worker = class extends Worker {
        postMessage(...message) {
          globalThis.usedWorker = true;
          super.postMessage(...message);
        }
      };
    });
  const cell = await openCell(t, hello, { headers, prepare });
  const { page } = cell;
  await assertRuns(cell);
  assert.equal(await page.evaluate(() => globalThis.usedWorker), true);
  const playground = await PlaygroundPage.open(page, new URL("index.html", page.url()).href);
  assert.deepEqual((await playground.run("print(7)")).lines, ["7"]);
  await playground.choose("Language", "es");
});

test("where our Trusted Types policy is not allowed, the cell names what is missing", async (t) => {
  const page = await open(t, hello, { headers: trustedTypes("trusted-types theirs") });
  if (await page.evaluate(() => !globalThis.trustedTypes)) return t.skip("no Trusted Types here");
  const cell = await CellHandle.find(page);
  await cell.expectText('[role="alert"]', /^Could not load http.*trusted-types egg-playground/);
});

/** Holds back every long timer, until the page calls `timeOut()`. */
function holdLongTimers(page) {
  return page.evaluateOnNewDocument(() => {
    const { setTimeout, clearTimeout } = globalThis;
    const held = new Map();
    globalThis.setTimeout = (act, delay, ...rest) => {
      if (!(delay >= 20_000)) return setTimeout(act, delay, ...rest);
      const id = setTimeout(() => {});
      held.set(id, act);
      return id;
    };
    globalThis.clearTimeout = (id) => held.delete(id) || clearTimeout(id);
    globalThis.timeOut = () => {
      for (const [id, act] of held) if (held.delete(id)) act();
    };
  });
}

test("a download that never ends is given up, and Retry does not wait behind it", async (t) => {
  let requests = 0;
  const files = { "egg-runtime.js": () => requests++ === 0 };
  const page = await open(t, "", { files, prepare: holdLongTimers });
  await page.$eval("main", (main, html) => main.insertAdjacentHTML("beforeend", html), hello);
  const cell = await CellHandle.find(page);
  await page.waitForFunction(() => {
    const waiting = [...document.scripts].filter(({ src }) => src.includes("?"));
    return waiting.length === 1 && waiting[0].src.includes("egg-runtime.js");
  });
  await page.evaluate(() => globalThis.timeOut());
  await cell.expectText('[role="alert"]', /Could not load http.*egg-runtime\.js/);
  await cell.press("Retry");
  await assertRuns(cell);
});

test("a worker that never starts is given up, and the program runs in the page", async (t) => {
  const cell = await openCell(t, hello, { prepare: holdLongTimers });
  await cell.page.evaluate(() => {
    globalThis.Worker = class {
      constructor() {
        queueMicrotask(globalThis.timeOut);
      }
      terminate() {}
    };
  });
  await assertRuns(cell);
});

test("code is marked as not to be translated before any cell is live, and prose is not", async (t) => {
  const body = `<p style="height: 5000px"></p>${hello}<egg-playground>bare(1)</egg-playground>
    <egg-playground><pre>mine(1)</pre><egg-output>one</egg-output>
      <egg-hint>Prose <code>mine</code></egg-hint><egg-solution>mine(2)</egg-solution></egg-playground>
    <div id="app"><pre class="egg">waits(1)</pre></div>`;
  const page = await open(t, body);
  const translatable = await page.$eval("main", (main) => {
    const texts = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    const found = [];
    while (texts.nextNode()) {
      if (texts.currentNode.parentElement.translate) found.push(texts.currentNode.data.trim());
    }
    return found.filter(Boolean);
  });
  assert.deepEqual(translatable, ["A chapter", "Prose"]);
  const shown = ({ shadowRoot }) =>
    shadowRoot.querySelector(".cell-code").getAttribute("translate");
  assert.equal(await page.$eval("egg-playground", shown), "no");
});

test("a translator that rewrites the block all the same leaves the program and the edit", async (t) => {
  const cell = await openCell(t, hello);
  await cell.write("7");
  await cell.page.$eval("pre", (block) => {
    block.innerHTML = '<font style="vertical-align: inherit"><font>imprimir("hola")</font></font>';
  });
  const both = (host) => [host.value, host.defaultValue];
  assert.deepEqual(await cell.host.evaluate(both), ["7", 'print("hello")']);
  await cell.write("8");
  await cell.page.reload();
  assert.equal(await (await CellHandle.find(cell.page)).value(), "8");
});

test("a cached loader of the last release is renewed, so that the next visit works", async (t) => {
  let loader = `document.head.append(Object.assign(document.createElement("script"), {
    src: "egg-runtime-en.js?0123abcd" }))`;
  let renewed;
  const renewal = new Promise((resolve) => {
    renewed = resolve;
  });
  function answer(_request, response) {
    response.writeHead(200, {
      "content-type": "text/javascript",
      "cache-control": "max-age=86400",
    });
    response.end(loader);
    if (typeof loader !== "string") renewed();
    loader = readFileSync("dist/site/egg-playground.js");
  }
  const page = await open(t, hello, { files: { "egg-playground.js": answer } });
  await renewal;
  const cached = async () => (await (await fetch("egg-playground.js")).text()).length > 1000;
  await page.waitForFunction(cached);
  await page.reload();
  await assertRuns(await CellHandle.live(page));
});
