import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "./support/browser.js";
import { serve } from "./support/server.js";

const newPage = useBrowser();

/** Runs in the page or in a worker. */
async function useLibrary(address) {
  const { loadEgg, EggError } = await import(address);
  const egg = await loadEgg();
  const lines = [];
  const value = egg.run("print(array(1, +(1, 1)))", { print: (line) => lines.push(line) });
  const deepest = egg.run(`${"do(".repeat(1000)}7${")".repeat(1000)}`);
  try {
    return egg.run("\n missing");
  } catch (error) {
    return { lines, value, deepest, error: [error instanceof EggError, error.line, error.column] };
  }
}

const url = await serve({
  folder: "dist/lib",
  base: "/lib/",
  files: {
    "index.html": "<!doctype html><title>Library</title>",
    "worker.js": `(${useLibrary})("./index.js").then(postMessage, (fault) => postMessage(String(fault)));`,
  },
});
const expected = { lines: ["[1, 2]"], value: [1, 2], deepest: 7, error: [true, 2, 2] };

test("the library finds its wasm and runs in a page, with no bundler", async (t) => {
  const page = await newPage(t);
  await page.goto(url);
  assert.deepEqual(await page.evaluate(useLibrary, `${url}index.js`), expected);
});

test("the library runs in a worker", async (t) => {
  const page = await newPage(t);
  await page.goto(url);
  const inWorker = () =>
    new Promise((resolve) => {
      new Worker("worker.js", { type: "module" }).onmessage = (event) => resolve(event.data);
    });
  assert.deepEqual(await page.evaluate(inWorker), expected);
});
