// The same race in Chromium and Firefox, and the cost of a first run in a fresh page.

import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { contentType, listen } from "../../scripts/serve.js";
import { launchBrowser } from "../browser/support/browser.js";
import { printRatios, programs } from "./speed.js";
import { ms, printTable, times } from "./timing.js";

const LONG_RUN_MILLISECONDS = 1200;
const FRESH_PAGES = 4;

async function serveRace() {
  const { outputFiles } = await build({
    entryPoints: ["tests/bench/race.js"],
    bundle: true,
    format: "esm",
    write: false,
    external: ["node:*", "module", "url", "fs", "path"],
  });
  const files = {
    "/index.html": "<!doctype html><title>Benchmark</title>",
    "/race.js": outputFiles[0].contents,
    "/lua.wasm": readFileSync("node_modules/wasmoon/dist/glue.wasm"),
    "/quickjs.wasm": readFileSync(
      "node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm",
    ),
  };
  // An isolated page has a finer clock.
  const isolation = {
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  };
  return listen(({ url }, response) => {
    const headers = { "content-type": contentType(url), ...isolation };
    response.writeHead(url in files ? 200 : 404, headers).end(files[url]);
  });
}

async function inFreshPage(name, url, action, argument) {
  const browser = await launchBrowser(name, { protocolTimeout: 0 });
  try {
    const page = await browser.newPage();
    await page.goto(`${url}index.html`);
    return { version: await browser.version(), result: await page.evaluate(action, argument) };
  } finally {
    await browser.close();
  }
}

async function raceAll(all) {
  const { loadContenders, race } = await import("/race.js");
  const contenders = await loadContenders({ lua: "/lua.wasm", quickjs: "/quickjs.wasm" });
  const results = [];
  for (const program of all) {
    results.push(race(contenders, program));
    await new Promise((resolve) => setTimeout(resolve));
  }
  return results;
}

const timeFromCold = async (source) => (await import("/race.js")).timeFromCold(source);

export async function measure() {
  const { server, url } = await serveRace();
  for (const name of ["chromium", "firefox"]) {
    const { version, result } = await inFreshPage(name, url, raceAll, programs);
    printRatios(version, result);

    const rows = [];
    for (const [at, program] of [...programs.entries()].filter(([index]) => index % 5 === 0)) {
      const rounds = Math.ceil(LONG_RUN_MILLISECONDS / result[at].interpreter);
      const source = `do(define(left, ${rounds}), while(>(left, 0), do(
        fun(${program.egg})(), set(left, -(left, 1)))))`;
      const pairs = [];
      while (pairs.length < FRESH_PAGES)
        pairs.push((await inFreshPage(name, url, timeFromCold, source)).result);
      const [cold, warm] = [0, 1].map((run) => Math.min(...pairs.map((pair) => pair[run])));
      rows.push([`${program.name} × ${rounds}`, ms(cold), times(cold / warm)]);
    }
    printTable(`A first run in ${version}`, ["program", "first run", "first ÷ warm"], rows);
  }
  server.close();
}
