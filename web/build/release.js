/** Makes whatever is in the site, by the time this runs, one release that works offline. */

import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { bundledText, site } from "./bundle.js";

/** Stands for the release in the source, since its name is a hash of all that is built. */
const placeholder = "EGG_RELEASE";

/**
 * Some hosts show `egg/index.html` at `/egg`, from where every relative address is one folder too
 * high. No file can mend that, as none would be found. Some of them redirect `/egg/` back, too.
 */
const restoreSlash = `<script>/(\\/|\\/index|\\.html)$/i.test(location.pathname)||history.replaceState(null,"",location.pathname+"/"+location.search+location.hash)</script>`;

/** @param {string} from @param {string} to */
const addressOf = (from, to) => relative(from, to).replaceAll(sep, "/");

/**
 * Names the release in a page, and in its scripts' and style sheets' addresses, so that a plain
 * HTTP cache cannot pair it with older ones either.
 * @param {string} path
 * @param {string} html
 */
function markPage(path, html) {
  if (!html.includes("</title>")) throw new Error(`${path} needs a title.`);
  const top = (/** @type {string} */ file) => addressOf(dirname(path), join(site, file));
  const added = `<link rel="apple-touch-icon" href="${top("icon-180.png")}">
<script src="${top("offline.js")}" data-egg-release="${placeholder}" async></script>`;
  return html
    .replace("</title>", (tag) => (path.endsWith("index.html") ? `${tag}\n${restoreSlash}` : tag))
    .replace("</head>", `${added}\n</head>`)
    .replace(/(<(?:script|link) [^>]*?(?:src|href)="[^":?]+\.(?:js|css))"/g, `$1?${placeholder}"`);
}

export async function sealRelease() {
  const entries = await readdir(site, { recursive: true, withFileTypes: true });
  const paths = entries.flatMap((entry) =>
    entry.isFile() ? join(entry.parentPath, entry.name) : [],
  );
  const worker = await bundledText("web/pages/offline/service-worker.ts");
  const hash = createHash("sha256").update(worker).update(restoreSlash);
  for (const path of paths.sort()) hash.update(await readFile(path));
  // It starts with a letter because a minifier may have made the placeholder a property's name.
  const release = `r${hash.digest("hex").slice(0, 11)}`;

  /** @type {import("../pages/offline/service-worker.js").Files} */
  const files = {};
  for (const path of paths) {
    const address = addressOf(site, path);
    if (/\.(svg|png|json)$/.test(path)) files[address] = "optional";
    if (!/\.(html|css|js)$/.test(path)) continue;
    let text = await readFile(path, "utf8");
    if (path.endsWith(".html")) text = markPage(path, text);
    if (path.endsWith(".css")) text += `:root{--egg-release:${placeholder}}`;
    files[address] = text.includes(placeholder) ? "named" : "unnamed";
    await writeFile(path, text.replaceAll(placeholder, release));
  }
  const script = `const files = ${JSON.stringify(files)};\n${worker}`;
  await writeFile(join(site, "service-worker.js"), script.replaceAll(placeholder, release));
}
