// Writes dist/site, and the parts of dist/lib that come from web/. Needs build/egg.wasm.

import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundle, bundledText, importSource, lib, oldestBrowsers, site } from "./build/bundle.js";
import { writeIcons } from "./build/icons.js";
import { writeNotices } from "./build/notices.js";
import { sealRelease } from "./build/release.js";
import { buildTutorial } from "./build/tutorial.js";

/** @type {{ locales: string[] }} */
const { locales } = await importSource("wasm/locales/locale.ts");

/** What pages name in their tags, and the worker as a file. */
const entries = {
  "egg-playground.js": "web/element/loader.ts",
  "start.js": "web/pages/playground/start.ts",
  "embed.js": "web/pages/frame/main.ts",
  "interpreter.js": "web/pages/verify/main.ts",
  "tutorial.js": "web/pages/tutorial/progress.ts",
  "offline.js": "web/pages/offline/register.ts",
  "worker.js": "web/runner/worker.ts",
  "playground.css": "web/pages/playground/playground.css",
  "embed.css": "web/pages/frame/embed.css",
  "interpreter.css": "web/pages/verify/interpreter.css",
  "tutorial.css": "web/pages/tutorial/tutorial.css",
};

/** These run in a browser before it is found to be too old. */
const forAnyBrowser = ["start.js", "outdated.js", "offline.js"];

/** The modules whose exports `loadPart` fetches. */
const parts = {
  "playground.js": "web/pages/playground/playground.ts",
  "workbench.js": "web/pages/playground/workbench.ts",
  "outdated.js": "web/pages/playground/outdated.ts",
  "egg-runtime.js": "web/element/live/runtime.ts",
  "egg-engine.js": "web/runner/packed-engine.ts",
  "egg-book.js": "web/element/book/cells.ts",
  "egg-check.js": "web/element/book/solution-check.ts",
  ...Object.fromEntries(
    locales.map((tag) => [`egg-texts-${tag}.js`, `web/locales/${tag}/texts.ts`]),
  ),
};

/** A cached loader of the second release asks for these. `handOver` has the browser renew it. */
const retiredParts = ["en", "es", "pt", "fa"].map((tag) => `egg-runtime-${tag}.js`);

const pages = {
  "index.html": "web/pages/playground/index.html",
  "embed.html": "web/pages/frame/embed.html",
  "interpreter.html": "web/pages/verify/index.html",
};

/**
 * @param {string} name
 * @param {Parameters<typeof bundledText>[0]} entry
 */
async function write(name, entry) {
  const text = await bundledText(entry, forAnyBrowser.includes(name) ? { target: "es2017" } : {});
  // A byte-order mark makes it UTF-8 whatever the page and the server say.
  await writeFile(join(site, name), `\ufeff${text}`);
}

/** @param {string} [module] */
function partEntry(module) {
  const contents = `import { handOver } from "./web/shared/dom/script.ts";
    ${module ? `import * as part from "./${module}"; handOver(part)` : "handOver({})"}`;
  return { contents, resolveDir: "." };
}

async function buildSite() {
  await rm(site, { recursive: true, force: true });
  await mkdir(site, { recursive: true });
  for (const [name, entry] of Object.entries(entries)) await write(name, entry);
  for (const [name, module] of Object.entries(parts)) await write(name, partEntry(module));
  for (const name of retiredParts) await write(name, partEntry());
  const browsers = Object.entries(oldestBrowsers).map((pair) => pair.join(" "));
  for (const [name, source] of Object.entries(pages)) {
    const html = await readFile(source, "utf8");
    await writeFile(join(site, name), html.replace("<!-- browsers -->", browsers.join(", ")));
  }
  await buildTutorial();
  await writeIcons();
}

async function buildPackage() {
  for (const file of await readdir(lib)) {
    if (file.startsWith("element-")) await rm(join(lib, file));
  }
  await bundle({
    entryPoints: { element: "web/element/index.ts" },
    splitting: true,
    chunkNames: "element-[name]-[hash]",
    outdir: lib,
  });
  // It must use its host's copy of CodeMirror.
  await bundle({
    entryPoints: { codemirror: "web/panes/editor/language.ts" },
    external: ["@codemirror/*", "@lezer/*"],
    minify: false,
    outdir: lib,
  });
}

await buildSite();
await buildPackage();
await writeNotices();
await sealRelease();
