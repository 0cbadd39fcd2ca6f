// From a key to the next frame, in a program of 100,000 nodes beside one of a hundred.

import { listen, sendFile } from "../../scripts/serve.js";
import { launchBrowser } from "../browser/support/browser.js";
import { PlaygroundPage } from "../browser/support/playground.js";
import { ms, printTable } from "./timing.js";

const keys = 'print("a b"), 333,\nlength(array(22)), 4444,';
const keyIntervalMilliseconds = 120;

/** The lines of a program, and the keys that take the cursor from its end to where one types. */
const places = {
  "100 nodes": { lines: 25, moves: ["ArrowLeft"] },
  "100,000 nodes, at the end": { lines: 25_000, moves: ["ArrowLeft"] },
  "100,000 nodes, at the start": { lines: 25_000, moves: ["Control+Home", "End"] },
};

/** Runs in the page. Notes, for each key, how long it waited and took until the next frame. */
function watchKeys() {
  globalThis.delays = [];
  const note = ({ timeStamp }) =>
    requestAnimationFrame(() => globalThis.delays.push(performance.now() - timeStamp));
  addEventListener("keydown", note, { capture: true });
}

/** Runs in the page. Waits until the work that follows a paste has left a whole second free. */
async function settle() {
  for (let calmSince = performance.now(); performance.now() - calmSince < 1000; ) {
    const before = performance.now();
    const { didTimeout } = await new Promise((resolve) => {
      requestIdleCallback(resolve, { timeout: 1000 });
    });
    if (didTimeout || performance.now() - before > 200) calmSince = performance.now();
  }
}

async function delaysAt({ lines, moves }, browser, url) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  const playground = await PlaygroundPage.open(page, url);
  await playground.write(`array(${"+(1, 2),\n".repeat(lines)})`);
  await page.waitForSelector('[aria-label^="array,"]');
  for (const move of moves) await playground.keys(move);
  await page.evaluate(settle);
  await page.evaluate(watchKeys);
  await page.keyboard.type(keys, { delay: keyIntervalMilliseconds });
  const delays = await page.evaluate(() => globalThis.delays);
  await context.close();
  return delays.sort((a, b) => a - b);
}

export async function measure() {
  const { server, url } = await listen((request, response) =>
    sendFile("dist/site", request, response),
  );
  const rows = [];
  for (const name of ["chromium", "firefox"]) {
    const browser = await launchBrowser(name);
    let small;
    for (const [what, place] of Object.entries(places)) {
      const delays = await delaysAt(place, browser, url);
      const median = delays[delays.length >> 1];
      small ??= median;
      rows.push([name, what, ms(median), (median / small).toFixed(1), ms(delays.at(-1))]);
    }
    await browser.close();
  }
  server.close();
  printTable(
    "From a key to the next frame",
    ["browser", "program", "median", "÷ small", "slowest"],
    rows,
  );
}
