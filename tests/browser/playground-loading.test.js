// What comes first, what comes later, and where the page can be opened from.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PlaygroundPage, usePlayground } from "./support/playground.js";
import { repository, serve } from "./support/server.js";

const { url, newPage } = await usePlayground();
const [link] = JSON.parse(readFileSync("tests/web/fixtures/links-1.json", "utf8"));
const parts = readdirSync("dist/site/egg-parts").map((file) => `egg-parts/${file}`);

/** Serves the site, but for the modules that `isRefused` says so of at the time. */
function serveWithout(isRefused) {
  const answer = (part) => (_request, response) =>
    isRefused(part) && response.writeHead(503, { "content-type": "text/javascript" }).end();
  return serve({ files: Object.fromEntries(parts.map((part) => [part, answer(part)])) });
}

async function assertAllWorks(playground) {
  assert.deepEqual((await playground.run("print(7)")).lines, ["7"]);
  await playground.press("JavaScript");
  await playground.expectText(".listing-text", /7/);
  await playground.press("Step");
  await playground.expectText(".editor-entering", "print(7)");
  await playground.choose("Language", "es");
  await playground.expectText("[part=run]", "Ejecutar");
}

test("the program's text shows before any module has come, and stays if none does", async (t) => {
  const page = await newPage(t);
  const address = await serveWithout(() => true);
  const playground = new PlaygroundPage(page);
  await page.goto(address);
  await playground.expectText(".playground-preview", /greet\("Egg"\)/);
  await page.waitForSelector(".playground-unloaded:not([hidden])");
  await page.goto(`${address}index.html${link.fragment}`);
  await playground.expectText(".playground-preview", link.program.source);
});

test("typing and running need no later part, and one that failed can be fetched again", async (t) => {
  let isBroken = true;
  const isLater = (part) => part.includes("/later-");
  assert.equal(parts.filter(isLater).length, 1);
  const page = await newPage(t);
  await page.goto(await serveWithout((part) => isBroken && isLater(part)));
  const playground = new PlaygroundPage(page);
  assert.deepEqual((await playground.run("print(1)")).lines, ["1"]);
  await playground.expectNotice(/could not be loaded/);
  isBroken = false;
  await playground.press("Retry");
  const next = await page.waitForSelector('[role="treeitem"], .workbench-notice .egg-button');
  if (await next.evaluate((found) => found.textContent === "Reload the page")) {
    await Promise.all([page.waitForNavigation(), next.click()]);
  }
  await playground.expectText('[role="tree"]', /print/);
  assert.equal(await playground.source(), "print(1)");
});

test("only the language in use is fetched", async (t) => {
  const { page } = await PlaygroundPage.open(await newPage(t), url);
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  assert.equal(fetched.filter((name) => name.includes("/page-")).length, 1);
});

test("everything works from file://", async (t) => {
  const address = pathToFileURL(`${repository}dist/site/index.html`).href;
  await assertAllWorks(await PlaygroundPage.open(await newPage(t), address));
});

test("everything works under a strict content security policy", async (t) => {
  const policy =
    "default-src 'self'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'";
  const address = await serve({ headers: { "content-security-policy": policy } });
  const playground = await PlaygroundPage.open(await newPage(t), address);
  // Firefox reports the refusal to the driver even though the page handles it.
  playground.page.removeAllListeners("pageerror");
  // This ends the first worker, and the policy forbids the copy that the next would start from.
  await playground.choose("Engine", "compiled");
  await playground.write("do(print(1), while(true, 0))");
  await playground.press("Run");
  await playground.expectText(".console-line", "1");
  await playground.press("Stop");
  await assertAllWorks(playground);
});

test("an old browser is told so in its language, and shown its draft or the link's program", async (t) => {
  const playground = await PlaygroundPage.open(await newPage(t), url);
  const { page } = playground;
  await playground.write("<u>mine</u>");
  await playground.choose("Language", "es");
  await page.evaluateOnNewDocument(() => {
    delete HTMLElement.prototype.showPopover;
    delete globalThis.DecompressionStream;
  });
  await page.reload();
  await playground.expectText('[role="alert"]', /demasiado antiguo.*Safari 17\.5/);
  await playground.expectText(".playground-preview", "<u>mine</u>");
  await page.goto(`${url}index.html${link.fragment}`);
  await playground.expectText(".playground-preview", link.program.source);
});
