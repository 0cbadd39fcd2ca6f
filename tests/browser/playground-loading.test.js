// What comes first, what comes later, and where the page can be opened from.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { expectRefusals } from "./support/cell.js";
import { PlaygroundPage, usePlayground } from "./support/playground.js";
import { repository, serve } from "./support/server.js";

const { url, newPage } = await usePlayground();
const [link] = JSON.parse(readFileSync("tests/web/fixtures/links-1.json", "utf8"));

/** Serves the site, but gives `body` for the file while `isBroken()`. */
function serveBroken(file, isBroken, status = 503, body = "") {
  const answer = (_request, response) =>
    isBroken() && response.writeHead(status, { "content-type": "text/javascript" }).end(body);
  return serve({ files: { [file]: answer } });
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

test("the program's text shows before the editor has come, and stays if that does not", async (t) => {
  const page = await newPage(t);
  const address = await serveBroken("playground.js", () => true);
  const playground = new PlaygroundPage(page);
  await page.goto(address);
  await playground.expectText(".playground-preview", /greet\("Egg"\)/);
  await page.waitForSelector(".playground-unloaded:not([hidden])");
  await page.goto(`${address}index.html${link.fragment}`);
  await playground.expectText(".playground-preview", link.program.source);
});

test("before the workbench has come, the editor saves, and a Run or a new language waits for it", async (t) => {
  let isBroken = true;
  const page = await newPage(t);
  const playground = new PlaygroundPage(page);
  await page.goto(await serveBroken("workbench.js", () => isBroken));
  await playground.write("");
  await page.keyboard.type("print(5)");
  await page.reload();
  await playground.expectText(".editor .cm-line", "print(5)");
  await playground.expectNotice(/could not be loaded.*workbench\.js/);
  await playground.press("Run");
  await playground.choose("Language", "es");

  isBroken = false;
  await playground.press("Retry");
  await playground.expectText(".console-line", "5");
  await playground.expectText('[role="tree"]', /print/);
  assert.match((await playground.run("nada")).error, /no definida/i);
});

const faults = {
  "cannot be downloaded": [503, ""],
  "is answered with a page": [200, "<!doctype html>"],
  "is of another release": [
    200,
    readFileSync("dist/site/egg-engine.js", "utf8").replace(/\br[\da-f]{11}\b/g, "r00000000000"),
  ],
};

for (const [fault, answer] of Object.entries(faults)) {
  test(`an engine that ${fault} gives a message and a way to retry`, async (t) => {
    let isBroken = true;
    const page = await newPage(t);
    // A page in place of a script is a syntax error.
    page.removeAllListeners("pageerror");
    await page.goto(await serveBroken("egg-engine.js", () => isBroken, ...answer));
    const playground = new PlaygroundPage(page);
    await playground.expectNotice(/could not be loaded.*egg-engine\.js/);
    assert.match((await playground.run("print(1)")).error, /could not run/);

    isBroken = false;
    await page.click(".console-error button");
    await playground.expectText(".console-line", "1");
    await playground.press("Retry");
    await playground.expectText('[role="tree"]', /print/);
    assert.equal(await playground.source(), "print(1)");
  });
}

test("a worker that crashes gives a message, and the next run has another", async (t) => {
  const page = await newPage(t);
  await page.evaluateOnNewDocument(() => {
    globalThis.Worker = class extends Worker {
      constructor(address) {
        super(address);
        globalThis.worker = this;
      }
    };
  });
  const playground = await PlaygroundPage.open(page, url);
  await playground.write("do(print(1), while(true, 0))");
  await playground.press("Run");
  await playground.expectText(".console-line", "1");
  await page.evaluate(() => globalThis.worker.dispatchEvent(new ErrorEvent("error")));
  assert.match((await playground.outcome()).error, /could not run/);
  assert.deepEqual((await playground.run("print(2)")).lines, ["2"]);
});

test("a link's language counts until the user has chosen one", async (t) => {
  const playground = await PlaygroundPage.open(await newPage(t), `${url}index.html?lang=es`);
  await playground.expectText("[part=run]", "Ejecutar");
  await PlaygroundPage.open(playground.page, url);
  await playground.choose("Language", "pt");
  await PlaygroundPage.open(playground.page, `${url}index.html?lang=es`);
  await playground.expectText("[part=run]", "Executar");
});

test("only the language in use is fetched", async (t) => {
  const { page } = await PlaygroundPage.open(await newPage(t), url);
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  assert.equal(fetched.filter((name) => name.includes("/egg-texts-")).length, 1);
});

test("everything works from file://", async (t) => {
  const address = pathToFileURL(`${repository}dist/site/index.html`).href;
  await assertAllWorks(await PlaygroundPage.open(await newPage(t), address));
});

test("everything works under a strict content security policy", async (t) => {
  const policy =
    "default-src 'self'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'";
  const address = await serve({ headers: { "content-security-policy": policy } });
  const page = await newPage(t);
  expectRefusals(t, page);
  const playground = await PlaygroundPage.open(page, address);
  // This ends the first worker. The policy forbids blobs, so each starts from the site's file.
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
