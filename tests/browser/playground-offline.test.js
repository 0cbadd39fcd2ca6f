// The network is really gone in these tests: the server drops every connection.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { minify } from "html-minifier-terser";
import { contentType, listen, sendFile } from "../../scripts/serve.js";
import { browserName, launchBrowser, useBrowser } from "./support/browser.js";
import { CellHandle } from "./support/cell.js";
import { PlaygroundPage } from "./support/playground.js";

const newPage = useBrowser();
const base = "/course/egg/";
const [, release] = /data-egg-release="(\w+)"/.exec(readFileSync("dist/site/index.html", "utf8"));
const authorPage = '<!doctype html><title>Author</title><script src="egg-playground.js"></script>';

/** A host whose `folder`, `pages`, `state`, `caching` and `answer` a test can change. */
async function startHost(t) {
  const host = { folder: "dist/site", pages: { "author.html": authorPage }, state: "up" };
  const { server, url } = await listen((request, response) => {
    const page = host.pages[request.url.slice(base.length)];
    if (host.state === "down") request.socket.destroy();
    else if (host.state === "silent") return;
    else if (host.answer?.(request.url.slice(base.length).split("?")[0] || "index.html", response))
      return;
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

async function assertOpensOffline(host, page) {
  host.state = "down";
  const playground = await PlaygroundPage.open(page, host.url);
  assert.deepEqual((await playground.run("print(7)")).lines, ["7"]);
  host.state = "up";
}

const send = (response, path, body, status = 200) =>
  response
    .writeHead(status, { "content-type": contentType(path), "cache-control": "no-store" })
    .end(body);

const countKept = async (name) => {
  const cache = await caches.open((await caches.keys()).find((it) => it.endsWith(name)) ?? "none");
  return (await cache.keys()).length;
};

async function runFirstCell(page) {
  const cell = await CellHandle.live(page);
  await (await cell.waitFor("[part=run]")).click();
  await cell.waitFor(".console-result");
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

test("a later visit mends the copy after a maintenance page, or after the caches were cleared", async (t) => {
  const host = await startHost(t);
  const { page } = await PlaygroundPage.open(await newPage(t), host.url);
  await kept(page);
  const whole = await page.evaluate(countKept, release);
  const harms = [
    async () => {
      host.answer = (_path, response) => send(response, "a.html", "<title>Back soon</title>");
      await page.goto(host.url);
      assert.equal(await page.title(), "Back soon");
      host.answer = undefined;
    },
    () =>
      page.evaluate(async () =>
        Promise.all((await caches.keys()).map((name) => caches.delete(name))),
      ),
  ];
  for (const harm of harms) {
    await harm();
    await PlaygroundPage.open(page, host.url);
    await page.waitForFunction(`(${countKept})("${release}").then((count) => count === ${whole})`, {
      polling: 100,
    });
    await assertOpensOffline(host, page);
  }

  for (const status of [429, 503]) {
    host.answer = (_path, response) => send(response, "a.html", "<title>Later</title>", status);
    await page.goto(host.url);
    assert.equal(await page.title(), "Egg Playground");
  }
});

test("a host may minify, change line ends, and lack what no page needs", async (t) => {
  const host = await startHost(t);
  const options = { removeAttributeQuotes: true, collapseWhitespace: true, minifyJS: true };
  const changed = {};
  for (const file of readdirSync("dist/site", { recursive: true })) {
    const read = () => readFileSync(join("dist/site", file), "utf8");
    if (file.endsWith(".html")) changed[file] = await minify(read(), options);
    else if (/\.(js|css|json|svg)$/.test(file))
      changed[file] = `${read()}\n`.replaceAll("\n", "\r\n");
  }
  assert.match(changed["index.html"], /data-egg-release=r/);
  host.answer = (path, response) =>
    !/icon-1/.test(path) && send(response, path, changed[path], changed[path] ? 200 : 404);
  const { page } = await PlaygroundPage.open(await newPage(t), host.url);
  await kept(page);
  await PlaygroundPage.open(page, host.url);
  await assertOpensOffline(host, page);
});

test("a file that a page needs and the host lacks is named in the browser's console", async (t) => {
  const host = await startHost(t);
  host.answer = (path, response) => path === "egg-texts-fa.js" && send(response, "a.html", "Home");
  const page = await newPage(t);
  await page.evaluateOnNewDocument(() => {
    console.warn = (warning) => Object.assign(globalThis, { warning });
  });
  await page.goto(host.url);
  const warning = await (await page.waitForFunction(() => globalThis.warning)).jsonValue();
  assert.equal(warning, `Egg Playground cannot work offline without ${host.url}egg-texts-fa.js`);
});

test("a browser with the second release's worker and copy gets this one, with its drafts", async (t) => {
  const host = await startHost(t);
  const id = "0123456789ab";
  const stored = readFileSync("tests/web/fixtures/storage-1.json", "utf8");
  const old = {
    "index.html": `<title>Old</title><script src="start.js?${id}" data-egg-release="${id}"></script>`,
    "start.js": `Object.assign(localStorage, ${stored});
      navigator.serviceWorker.register("service-worker.js");
      navigator.serviceWorker.ready.then(({ active }) => active.postMessage("${id}"));`,
    "egg-parts/late.js": "old part",
  };
  const files = Object.fromEntries(Object.keys(old).map((path) => [path, ""]));
  old["service-worker.js"] = `self.release = ${JSON.stringify({ id, files, parts: "egg-parts/" })};
    { ${readFileSync("tests/browser/releases/second-service-worker.js", "utf8")} }`;
  host.answer = (path, response) => send(response, path, old[path], old[path] ? 200 : 404);
  const stillOpen = await newPage(t);
  await stillOpen.goto(host.url);
  await kept(stillOpen);

  host.answer = undefined;
  const page = await stillOpen.browserContext().newPage();
  await (await PlaygroundPage.open(page, host.url)).expectSource("print(%(7, 4))");
  assert.equal(await releaseOf(page), release);
  await kept(page);
  const late = async () => (await fetch("egg-parts/late.js")).text();
  assert.equal(await stillOpen.evaluate(late), "old part");
  await stillOpen.close();
  host.state = "down";
  const playground = await PlaygroundPage.open(page, host.url);
  assert.deepEqual((await playground.run()).lines, ["3"]);
  await page.waitForFunction(async () => (await caches.keys()).length === 1, { polling: 100 });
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
    const sizes = await page.evaluate(async () => {
      const manifest = document.querySelector('link[rel="manifest"]').href;
      const { icons } = await (await fetch(manifest)).json();
      const pngs = icons
        .filter(({ type }) => type === "image/png")
        .map(({ src }) => new URL(src, manifest));
      const widthOf = async (address) =>
        (await createImageBitmap(await (await fetch(address)).blob())).width;
      return Promise.all(
        [document.querySelector('link[rel="apple-touch-icon"]').href, ...pngs].map(widthOf),
      );
    });
    assert.deepEqual(sizes, [180, 192, 512, 512]);
  }
});
