// How quickly the built page answers: Stop, and a tree of 100,000 nodes.

import { listen, sendFile } from "../../scripts/serve.js";
import { launchBrowser } from "../browser/support/browser.js";
import { PlaygroundPage } from "../browser/support/playground.js";
import { ms, printTable } from "./timing.js";

const ROUNDS = 5;

/** Runs in the page. Gives the time from a click on Stop until the console shows that it stopped. */
async function timeStop() {
  const log = document.querySelector('[role="log"]');
  await new Promise((resolve) => setTimeout(resolve, 700));
  const start = performance.now();
  [...document.querySelectorAll("button")].find((button) => button.textContent === "Stop").click();
  while (log.hasAttribute("aria-busy")) await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

/** Runs in the page. Gives the time from the next paste until a node of this name is drawn. */
function watchForNode(name) {
  globalThis.drawn = new Promise((resolve) => {
    const watch = async () => {
      const start = performance.now();
      while (!document.querySelector(`[aria-label^="${name},"]`))
        await new Promise(requestAnimationFrame);
      resolve(performance.now() - start);
    };
    addEventListener("paste", watch, { capture: true, once: true });
  });
}

async function measureIn(name, url) {
  const browser = await launchBrowser(name);
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  const playground = await PlaygroundPage.open(page, url);
  const results = {};
  for (const engine of ["interpreter", "compiled"]) {
    await playground.choose("Engine", engine);
    for (const source of ["while(true, 0)", "while(true, print(1))"]) {
      await playground.write(source);
      const all = [];
      while (all.length < ROUNDS) {
        await playground.press("Run");
        all.push(await page.evaluate(timeStop));
      }
      results[`Stop \`${source}\`, ${engine}: slowest of ${ROUNDS}`] = Math.max(...all);
    }
  }
  await playground.run("1");
  await page.evaluate(watchForNode, "array");
  await playground.write(`array(${"+(1, 2),\n".repeat(25_000)})`);
  results["From pasting 100,000 nodes to their tree"] = await page.evaluate(() => globalThis.drawn);
  await browser.close();
  return results;
}

export async function measure() {
  const { server, url } = await listen((request, response) =>
    sendFile("dist/site", request, response),
  );
  const [chromium, firefox] = [await measureIn("chromium", url), await measureIn("firefox", url)];
  server.close();
  const rows = Object.keys(chromium).map((what) => [what, ms(chromium[what]), ms(firefox[what])]);
  printTable("The page", ["what", "Chromium", "Firefox"], rows);
}
