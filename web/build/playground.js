/** The playground is built twice: as modules that load when needed, and as one script. */

import { statSync } from "node:fs";
import { copyFile, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { bundle, bundledText, importSource, oldestBrowsers, site } from "./bundle.js";
import { carrying, valueModule, wasmModule, workerModule } from "./carried.js";
import { fingerprint, integrityOf } from "./fingerprint.js";

/** The folder of the modules. Their names change with their content. */
export const parts = "egg-parts/";
export const whole = "playground-whole.js";

/** For the scripts that a browser runs before it is found to be too old. */
export const anyBrowser = { target: "es2017" };

/** @type {{ locales: string[] }} */
const { locales } = await importSource("wasm/locales/locale.ts");

/**
 * Writes a file, and gives an address for it that no cache has seen with other content.
 * @param {string} name
 * @param {string | Buffer} content
 */
async function write(name, content) {
  await writeFile(join(site, name), content);
  return `${name}?${fingerprint(content)}`;
}

/** Gives the way to find an entry point's module, followed by all that it imports at once. */
async function buildModules() {
  const worker = await bundledText("web/runner/worker.ts");
  const addresses = {
    wasm: await write("egg.wasm", await readFile("build/egg.wasm")),
    worker: await write("worker.js", worker),
    workerIntegrity: integrityOf(worker),
  };
  const { metafile } = await bundle({
    entryPoints: ["web/pages/playground/main.ts"],
    plugins: [carrying({ "egg:addresses": valueModule(addresses) })],
    splitting: true,
    entryNames: "[name]-[hash]",
    outdir: join(site, parts),
  });
  const outputs = Object.entries(metafile.outputs);

  return (/** @type {string} */ source) => {
    const files = new Set(
      outputs.flatMap(([file, { entryPoint }]) => (entryPoint === source ? file : [])),
    );
    for (const file of files) {
      for (const { path, kind } of metafile.outputs[file]?.imports ?? []) {
        if (kind === "import-statement") files.add(path);
      }
    }
    return [...files].map((file) => parts + basename(file));
  };
}

async function buildWhole() {
  const carried = {
    "egg:deflated-wasm": await wasmModule("build/egg.wasm"),
    "egg:worker-source": await workerModule("web/runner/worker.ts"),
  };
  return write(
    whole,
    await bundledText("web/pages/playground/whole.ts", { plugins: [carrying(carried)] }),
  );
}

export async function buildPlayground() {
  const modulesOf = await buildModules();
  const first = modulesOf("web/pages/playground/main.ts");
  const scripts = {
    main: `./${first[0]}`,
    texts: Object.fromEntries(locales.map((tag) => [tag, modulesOf(`web/locales/${tag}/page.ts`)])),
    whole: await buildWhole(),
    outdated: await write(
      "outdated.js",
      await bundledText("web/pages/playground/outdated.ts", anyBrowser),
    ),
  };
  const plugins = [carrying({ "egg:scripts": valueModule(scripts) })];
  await write(
    "start.js",
    await bundledText("web/pages/playground/start.ts", { ...anyBrowser, plugins }),
  );
  await write("playground.css", await bundledText("web/pages/playground/playground.css"));
  await copyFile("web/pages/playground/icon.svg", join(site, "icon.svg"));

  const needed = new Set(first);
  // HTTP/1 has only six files on their way at once, so the longest must be among the first.
  // main.ts counts on this order too.
  const sizeOf = (/** @type {string} */ file) => statSync(join(site, file)).size;
  const preloads = [...needed]
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .map((file) => `<link rel="modulepreload" href="${file}">`);
  const browsers = Object.entries(oldestBrowsers).map((pair) => pair.join(" "));
  const html = (await readFile("web/pages/playground/index.html", "utf8"))
    .replace("<!-- modules -->", preloads.join("\n    "))
    .replace("<!-- browsers -->", browsers.join(", "));
  await write("index.html", html);
}
