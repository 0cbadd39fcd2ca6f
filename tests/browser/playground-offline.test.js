// The network is really gone in these tests: the server drops every connection.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { listen, sendFile } from "../../scripts/serve.js";
import { browserName, launchBrowser, useBrowser } from "./support/browser.js";
import { PlaygroundPage } from "./support/playground.js";

const newPage = useBrowser();
const base = "/course/egg/";
const [, release] = /data-egg-release="(\w+)"/.exec(readFileSync("dist/site/index.html", "utf8"));
const authorPage = '<!doctype html><title>Author</title><script src="egg-playground.js"></script>';

/** A host whose `folder`, `pages`, `state` and `caching` a test can change. */
async function startHost(t) {
  const host = { folder: "dist/site", pages: { "author.html": authorPage }, state: "up" };
  const { server, url } = await listen((request, response) => {
    const page = host.pages[request.url.slice(base.length)];
    if (host.state === "down") request.socket.destroy();
    else if (host.state === "silent") return;
    else if (page)
      response
        .writeHead(200, { "content-type": "text/html", "cache-control": "no-store" })
        .end(page);
    else {
      const { writeHead } = response;
      response.writeHead = (status, headers) =>
        writeHead.call(response, status, {
          ...headers,
          "cache-control": host.caching ?? "no-store",
        });
      sendFile(host.folder, request, response, base);
    }
  });
  t.after(() => {
    server.close();
    server.closeAllConnections();
  });
  return Object.assign(host, { url: new URL(base, url).href });
}

/** A copy of the site in which each script of the cells sets a global of its own name. */
async function nextRelease(t) {
  const folder = mkdtempSync(join(tmpdir(), "egg-release-"));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync("dist/site", folder, { recursive: true });
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!/\.(html|css|js)$/.test(file)) continue;
    const path = join(folder, file);
    const mark = file.startsWith("egg-") ? `\n;(globalThis.renewed ??= []).push("${file}");` : "";
    writeFileSync(path, readFileSync(path, "utf8").replaceAll(release, "r00000000000") + mark);
  }
  return folder;
}

const releaseOf = (page) => page.$eval("[data-egg-release]", (tag) => tag.dataset.eggRelease);

/** Waits until the page's release is kept whole. */
function kept(page) {
  const isKept = async () => {
    const { eggRelease } = document.querySelector("[data-egg-release]").dataset;
    const { installing, waiting, active } = (await navigator.serviceWorker.getRegistration()) ?? {};
    const names = await caches.keys();
    const isSettled = !installing && !waiting && active?.state === "activated";
    return names.some((name) => name.endsWith(eggRelease)) && isSettled;
  };
  return page.waitForFunction(isKept, { polling: 100 });
}

async function runFirstCell(page) {
  await page.$eval("egg-playground", (cell) => cell.scrollIntoView());
  await (await page.waitForSelector("egg-playground >>> [part=run]")).click();
  await page.waitForSelector("egg-playground >>> .console-result");
}

test("after one visit, the playground and the tutorial open and run offline", async (t) => {
  const host = await startHost(t);
  const playground = await PlaygroundPage.open(await newPage(t), host.url);
  const { page } = playground;
  await kept(page);
  host.state = "down";
  await playground.choose("Language", "pt");
  await playground.choose("Idioma", "en");
  await PlaygroundPage.open(page, `${host.url}index.html?from=mail`);
  assert.deepEqual((await playground.run("print(7)")).lines, ["7"]);
  await playground.press("Step");
  await playground.expectText(".editor-entering", "print(7)");
  for (const address of ["tutorial/", "tutorial/fa.html"]) {
    await page.goto(host.url + address);
    await runFirstCell(page);
  }
  host.state = "silent";
  await PlaygroundPage.open(page, host.url);
});

test("a new release shows at the next visit, and an open page stays whole on the old one", async (t) => {
  const host = await startHost(t);
  host.caching = "max-age=86400";
  const old = await newPage(t);
  await old.goto(`${host.url}tutorial/`);
  await kept(old);
  host.folder = await nextRelease(t);

  const next = await old.browserContext().newPage();
  const renewed = (page) => page.evaluate(() => [...new Set(globalThis.renewed)]);
  const assertRenewed = async () => {
    await next.goto(`${host.url}tutorial/`);
    assert.notEqual(await releaseOf(next), await releaseOf(old));
    await runFirstCell(next);
    assert.deepEqual((await renewed(next)).sort(), [
      "egg-engine.js",
      "egg-playground.js",
      "egg-runtime.js",
      "egg-texts-en.js",
    ]);
  };
  await assertRenewed();
  await kept(next);
  const lateFile = (page) =>
    page.evaluate(async (name) => (await fetch(`../egg-texts-es.js?${name}`)).text(), release);
  assert.doesNotMatch(await lateFile(old), /renewed \?\?=/);
  host.state = "down";
  await assertRenewed();
});

test("an author's pages are neither kept nor answered, even at the playground's address", async (t) => {
  const host = await startHost(t);
  const { page } = await PlaygroundPage.open(await newPage(t), host.url);
  await kept(page);
  host.folder = await nextRelease(t);
  host.pages[""] = authorPage;
  for (const address of ["author.html", ""]) {
    await page.goto(host.url + address);
    assert.equal(await page.title(), "Author");
    assert.deepEqual(await page.evaluate(() => globalThis.renewed), ["egg-playground.js"]);
  }
  host.state = "down";
  for (const address of ["author.html", ""]) {
    // Firefox's driver may never tell of its error page.
    const answered = await page.goto(host.url + address, { timeout: 8000 }).then(
      () => page.title(),
      () => "",
    );
    assert.doesNotMatch(answered, /Author|Egg Playground/);
  }
});

test("with no service worker, as on plain http, an open page runs on without the network", async (t) => {
  const host = await startHost(t);
  const page = await newPage(t);
  await page.evaluateOnNewDocument(() => delete Navigator.prototype.serviceWorker);
  const playground = await PlaygroundPage.open(page, host.url);
  host.state = "down";
  await playground.choose("Engine", "compiled");
  await playground.write("do(print(1), while(true, 0))");
  await playground.press("Run");
  await playground.expectText(".console-line", "1");
  await playground.press("Stop");
  assert.deepEqual((await playground.run("print(2)")).lines, ["2"]);
  await playground.press("Step");
  await playground.expectText(".editor-entering", "print(2)");
});

const onlyChromium = { skip: browserName !== "chromium" && "only Chromium installs pages" };

test("the playground and the tutorial can be installed", onlyChromium, async (t) => {
  const host = await startHost(t);
  // The contexts of other tests are private, and nothing can be installed from those.
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  for (const address of ["", "tutorial/"]) {
    await page.goto(host.url + address);
    await page.waitForSelector('link[rel="manifest"]');
    assert.deepEqual((await session.send("Page.getInstallabilityErrors")).installabilityErrors, []);
  }
});
