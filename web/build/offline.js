/** Makes whatever is in the site, by the time this runs, one release that works offline. */

import { copyFile, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { site as builtSite, bundledText } from "./bundle.js";
import { carrying, valueModule } from "./carried.js";
import { fingerprint, integrityOf } from "./fingerprint.js";
import { anyBrowser, parts, whole } from "./playground.js";

/** @param {string} path */
const asAddress = (path) => path.replaceAll(sep, "/");

/** The integrity of each of the site's files, by its address from the top. @param {string} site */
async function listFiles(site) {
  const entries = await readdir(site, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  /** @type {Record<string, string>} */
  const files = {};
  for (const path of paths.sort()) {
    files[asAddress(relative(site, path))] = integrityOf(await readFile(path));
  }
  return files;
}

/**
 * Names the release in a page, and in its scripts' and style sheets' addresses, so that a plain
 * HTTP cache cannot pair it with older ones either.
 * @param {string} site
 * @param {string} page
 * @param {string} id
 */
async function stamp(site, page, id) {
  const path = join(site, page);
  const html = await readFile(path, "utf8");
  if (!html.includes("</head>")) throw new Error(`${path} needs a </head>, to work offline.`);
  const script = asAddress(relative(dirname(path), join(site, "offline.js")));
  const stamped = html
    .replace("</head>", `<script src="${script}" data-egg-release="${id}" async></script>\n</head>`)
    .replace(
      /(<(?:script|link) [^>]*?(?:src|href)=")([^":?]+\.(?:js|css))"/g,
      (tag, start, file) => (file.includes(parts) ? tag : `${start}${file}?${id}"`),
    );
  await writeFile(path, stamped);
}

export async function makeOffline(site = builtSite) {
  await copyFile("web/pages/offline/manifest.json", join(site, "manifest.json"));
  await writeFile(
    join(site, "offline.js"),
    await bundledText("web/pages/offline/register.ts", anyBrowser),
  );
  const { [whole]: _usedOnlyWithoutWorkers, ...files } = await listFiles(site);
  const id = fingerprint(JSON.stringify(files));
  for (const page of Object.keys(files).filter((file) => file.endsWith(".html")))
    await stamp(site, page, id);
  const plugins = [carrying({ "egg:release": valueModule({ id, files, parts }) })];
  const script = await bundledText("web/pages/offline/service-worker.ts", { plugins });
  await writeFile(join(site, "service-worker.js"), script);
}
