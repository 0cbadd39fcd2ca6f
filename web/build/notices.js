import { copyFile, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundledFiles, lib, site } from "./bundle.js";

/** What the toolchain links into egg.wasm, with the licence texts that it ships. */
const linked = { Emscripten: "emscripten.txt", "musl libc": "musl.txt" };

/**
 * @param {string} title
 * @param {string | URL} licenceFile
 */
async function notice(title, licenceFile) {
  const licence = await readFile(licenceFile, "utf8");
  return `${title}\n${"=".repeat(title.length)}\n\n${licence.trim()}\n`;
}

/** @param {string} folder */
async function packageNotice(folder) {
  const { name, version } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
  const licence = (await readdir(folder)).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file in ${folder}.`);
  return notice(`${name} ${version}`, join(folder, licence));
}

/** wasm/build.js does not minify, so a comment in its bundles names each source file. */
async function filesInLibrary() {
  const bundles = (await readdir(lib)).filter((file) => file.endsWith(".js"));
  const texts = await Promise.all(bundles.map((file) => readFile(join(lib, file), "utf8")));
  return texts.flatMap((text) => text.match(/(?<=^\/\/ )\S*node_modules\/\S+$/gm) ?? []);
}

/** Writes the licences of everything bundled so far, so it is the last step. */
export async function writeNotices() {
  const folders = [...bundledFiles, ...(await filesInLibrary())].flatMap(
    (file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  const notices = await Promise.all([
    "Egg Playground is under the MIT licence (see LICENSE). It includes the software below.\n",
    ...Object.entries(linked).map(([name, file]) =>
      notice(`${name} (in egg.wasm)`, new URL(`licences/${file}`, import.meta.url)),
    ),
    ...[...new Set(folders)].sort().map(packageNotice),
  ]);
  for (const folder of [site, lib]) {
    await writeFile(join(folder, "NOTICES.txt"), notices.join("\n\n"));
    await copyFile("LICENSE", join(folder, "LICENSE"));
  }
}
