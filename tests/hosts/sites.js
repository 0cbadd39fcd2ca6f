// Builds the sites in the folders beside this file, each with its own generator.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { delimiter, join, resolve } from "node:path";
import { promisify } from "node:util";
import { fillIn } from "./chapter.js";

const hosts = "tests/hosts";

/** `egg` is where `egg site` puts the playground; `served` is that folder in the `output`. */
export const sites = {
  mkdocs: { title: "MkDocs", egg: "docs/egg", command: "mkdocs build", output: "site" },
  material: {
    title: "Material for MkDocs",
    egg: "docs/egg",
    command: "mkdocs build",
    output: "site",
  },
  hugo: { title: "Hugo", egg: "static/egg", command: "hugo", output: "public" },
  sphinx: {
    title: "Sphinx",
    egg: "_static/egg",
    command: "sphinx-build . _build",
    output: "_build",
    served: "_static/egg",
  },
  pandoc: { title: "Pandoc", command: "pandoc -s -H head.html index.md -o index.html" },
  asciidoctor: { title: "Asciidoctor", command: "asciidoctor index.adoc" },
  jekyll: { title: "Jekyll", command: "jekyll build", output: "_site" },
  eleventy: { title: "Eleventy", command: "eleventy", output: "_site" },
  vitepress: {
    title: "VitePress",
    egg: "public/egg",
    command: "vitepress build",
    output: ".vitepress/dist",
  },
  docusaurus: {
    title: "Docusaurus",
    egg: "static/egg",
    command: "docusaurus build --no-minify",
    output: "build",
  },
  starlight: { title: "Starlight", egg: "public/egg", command: "astro build", output: "dist" },
  reveal: { title: "reveal.js", command: "cp -r ../../node_modules/reveal.js reveal" },
};

const environment = {
  ...process.env,
  PATH: resolve(hosts, "node_modules/.bin") + delimiter + process.env.PATH,
  LC_ALL: "C.UTF-8",
  ASTRO_TELEMETRY_DISABLED: "1",
  NO_UPDATE_NOTIFIER: "1",
};

/** The site's files by their paths, with the chapter in its page. */
export async function sourcesOf(name) {
  const folder = join(hosts, name);
  const sources = {};
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath ?? entry.path, entry.name);
    if (entry.isFile())
      sources[path.slice(folder.length + 1)] = fillIn(await readFile(path, "utf8"));
  }
  return sources;
}

/** Gives the folder of the built site. The generator runs only if its input has changed. */
export async function buildSite(name) {
  const { egg = "egg", command, output = ".", served = "egg" } = sites[name];
  const folder = join(hosts, "build", name);
  const sources = await sourcesOf(name);
  const lock = await readFile(join(hosts, "package-lock.json"), "utf8");
  const input = JSON.stringify([sites[name], sources, lock]);
  const stamp = join(folder, `.${createHash("sha256").update(input).digest("hex")}`);
  if (!existsSync(stamp)) {
    await rm(folder, { recursive: true, force: true });
    await cp(join(hosts, name), folder, { recursive: true });
    await cp("dist/site", join(folder, egg), { recursive: true });
    for (const [path, text] of Object.entries(sources)) await writeFile(join(folder, path), text);
    const [program, ...args] = command.split(" ");
    await promisify(execFile)(program, args, { cwd: folder, env: environment });
    assert.ok(existsSync(join(folder, output, served, "egg-playground.js")));
    await writeFile(stamp, "");
  }
  await cp("dist/site", join(folder, output, served), { recursive: true });
  return join(folder, output);
}
