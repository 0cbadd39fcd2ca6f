// A first visit on a slow phone, beside one to a bare CodeMirror page.

import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { contentType, listen } from "../../scripts/serve.js";
import { bundledText } from "../../web/build/bundle.js";
import { launchBrowser } from "../browser/support/browser.js";
import { ms, printTable, times } from "./timing.js";

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const BYTES_A_MILLISECOND = 1_600_000 / 8 / 1000;
const LATENCY = 150;
const CPU_SLOWDOWN = 4;
const PIECE = 4000;

/**
 * Serves gzipped files through one slow link that all requests share. The browser's own throttle
 * is set for each page or worker apart, which would favour a page that has workers.
 */
function serveSlowly(extraFiles) {
  const zipped = new Map();
  const read = (path) => {
    if (!zipped.has(path)) {
      zipped.set(path, gzipSync(extraFiles[path] ?? readFileSync(`dist/site/${path}`)));
    }
    return zipped.get(path);
  };
  let linkFreeAt = 0;
  return listen(async (request, response) => {
    const path = request.url.slice(1).split("?")[0];
    if (path === "favicon.ico") return response.writeHead(404).end();
    const body = read(path);
    await sleep(LATENCY);
    response.writeHead(200, { "content-type": contentType(path), "content-encoding": "gzip" });
    for (let start = 0; start < body.length && !response.destroyed; start += PIECE) {
      const piece = body.subarray(start, start + PIECE);
      linkFreeAt = Math.max(linkFreeAt, performance.now()) + piece.length / BYTES_A_MILLISECOND;
      await sleep(linkFreeAt - performance.now());
      response.write(piece);
    }
    response.end();
  });
}

/** Runs in the page. Notes when each thing has been drawn, and presses Run as soon as it can. */
function watch(selectors) {
  globalThis.seen = {};
  const waiting = new Map(Object.entries(selectors));
  const look = () => {
    for (const [name, selector] of waiting) {
      if (!document.querySelector(selector)) continue;
      waiting.delete(name);
      // A task that is queued in a frame runs once the frame has been painted.
      setTimeout(() => {
        globalThis.seen[name] = performance.now();
        if (name === "editor") document.querySelector("[part=run]")?.click();
      });
    }
    if (waiting.size > 0) requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

async function visit(browser, url, selectors) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 390, height: 844, isMobile: true, hasTouch: true });
  await page.emulateCPUThrottling(CPU_SLOWDOWN);
  await page.evaluateOnNewDocument(watch, selectors);
  await page.goto(url);
  const allSeen = (names) => names.every((name) => globalThis.seen[name]) && globalThis.seen;
  const found = await page.waitForFunction(allSeen, { polling: 500 }, Object.keys(selectors));
  const seen = await found.jsonValue();
  await context.close();
  return seen;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

export async function measure() {
  const { server, url } = await serveSlowly({
    "bare.html": `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><script src="bare.js" defer></script>`,
    "bare.js": await bundledText("tests/bench/bare-editor.js"),
  });
  const browser = await launchBrowser("chromium");
  const editor = ".cm-content";
  const ours = {
    text: `.playground-preview:not(:empty), ${editor}`,
    editor,
    output: ".console-line",
    tree: '[role="treeitem"]',
  };
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const { editor: bare } = await visit(browser, `${url}bare.html`, { editor });
    rounds.push({ bare, ...(await visit(browser, `${url}index.html`, ours)) });
  }
  await browser.close();
  server.close();

  const labels = {
    bare: "bare CodeMirror, usable",
    text: "the program's text",
    editor: "the editor, usable",
    output: "the first output",
    tree: "the tree",
  };
  const rows = Object.entries(labels).map(([name, label]) => [
    label,
    ms(median(rounds.map((round) => round[name]))),
    times(median(rounds.map((round) => round[name] / round.bare))),
  ]);
  printTable(`First load (medians of ${ROUNDS})`, ["until", "time", "÷ bare"], rows);
}
