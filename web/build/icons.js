/** The site's icons and manifest. iOS and Android take only PNGs, which are drawn from the SVG. */

import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { site } from "./bundle.js";

/** The first is the one that pages name for iOS; the manifest has the others. */
const sizes = [180, 192, 512];

export async function writeIcons() {
  const svg = await readFile("web/pages/playground/icon.svg", "utf8");
  const manifest = await readFile("web/pages/offline/manifest.json", "utf8");
  await writeFile(join(site, "icon.svg"), svg);
  await writeFile(join(site, "manifest.json"), manifest);
  await initWasm(readFile("node_modules/@resvg/resvg-wasm/index_bg.wasm"));
  // Phones cut the corners off, and iOS makes black of what is transparent.
  const padded = svg.replace(/viewBox="[^"]*"/, 'viewBox="-6 -6 44 44"');
  const background = JSON.parse(manifest).background_color;
  for (const size of sizes) {
    const drawing = new Resvg(padded, { background, fitTo: { mode: "width", value: size } });
    await writeFile(join(site, `icon-${size}.png`), drawing.render().asPng());
  }
}
