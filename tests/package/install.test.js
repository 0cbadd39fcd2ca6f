// Installs the package as a user does, in an empty folder elsewhere.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { build as buildWithVite } from "vite";
import { useBrowser } from "../browser/support/browser.js";
import { serve } from "../browser/support/server.js";

const newPage = useBrowser();
const scratch = mkdtempSync(join(tmpdir(), "egg-package-"));
after(() => rmSync(scratch, { recursive: true }));
const { devDependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

// A nested make must not take part in the jobs of the one that runs these tests.
// From version 12, npm installs from git only if it is told to.
const env = { ...process.env, MAKEFLAGS: "", npm_config_allow_git: "all" };
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function folder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

function tarball() {
  const destination = folder("packed");
  run(".", "npm", "pack", "--ignore-scripts", "--pack-destination", destination);
  return join(destination, readdirSync(destination)[0]);
}

/** A repository of the sources as they stand, committed or not. */
function gitUrl() {
  const copy = mkdtempSync(join(scratch, "repository-"));
  const files = run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard")
    .trim()
    .split("\n");
  for (const file of files.filter(existsSync)) cpSync(file, join(copy, file));
  run(copy, "git", "init");
  run(copy, "git", "add", ".");
  run(
    copy,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "-m",
    "Copy",
  );
  return `git+${pathToFileURL(copy)}`;
}

const program = `
  import { EditorView } from "@codemirror/view";
  import { syntaxTree } from "@codemirror/language";
  import { EggError, loadEgg, type Tree } from "egg-playground";
  import { egg as language } from "egg-playground/codemirror";
  import "egg-playground/element";

  const egg = await loadEgg();
  const tree: Tree = egg.parse("x");
  // @ts-expect-error: there is no such engine.
  void (() => egg.run("1", { engine: "fast" }));
  const view = new EditorView({ doc: "f(1)", extensions: [language()] });
  const cell = document.querySelector("egg-playground");
  await cell?.run();
  const printed = cell?.shadowRoot?.querySelector(".console-line")?.textContent;
  const results = [egg.run("*(6, 7)"), tree.type, EggError.length, printed, syntaxTree(view.state)];
  document.body.append(Object.assign(document.createElement("output"), { value: results.join(" ") }));`;

for (const [name, locate] of Object.entries({ tarball, git: gitUrl })) {
  test(`from a ${name} install`, async (t) => {
    const home = folder(name);
    const write = (file, text) => writeFileSync(join(home, file), text);
    const node = (script) => run(home, process.execPath, "--input-type=module", "--eval", script);
    const install = (...packages) =>
      run(home, "npm", "install", "--no-audit", "--prefer-offline", ...packages);
    write("package.json", '{ "type": "module" }');
    install(locate());

    await t.test("it brings no other package, and works in Node", () => {
      assert.deepEqual(
        readdirSync(join(home, "node_modules")).filter((it) => it[0] !== "."),
        ["egg-playground"],
      );
      assert.equal(
        node('import { loadEgg } from "egg-playground"; (await loadEgg()).run("print(5)")'),
        "5\n",
      );
    });

    await t.test("npx egg runs a file", () => {
      write("hello.egg", 'print("hello")');
      assert.equal(run(home, "npx", "--no", "egg", "hello.egg"), "hello\n");
    });

    await t.test("npx egg site copies the playground out of the package", () => {
      run(home, "npx", "--no", "egg", "site", "static/egg");
      assert.ok(existsSync(join(home, "static/egg/egg-playground.js")));
    });

    await t.test("it holds the built site and the notices", () => {
      for (const file of [
        "index.html",
        "egg-playground.js",
        "tutorial/index.html",
        "NOTICES.txt",
      ]) {
        const url = node(`console.log(import.meta.resolve("egg-playground/site/${file}"))`);
        assert.ok(existsSync(new URL(url)), file);
      }
    });

    await t.test("its types need neither the DOM's, nor Node's, nor skipLibCheck", () => {
      write(
        "bare.ts",
        `import { type FormName, loadEgg, readCell } from "egg-playground";
        const form: FormName = "while";
        // @ts-expect-error: there is no such form.
        const other: FormName = "until";
        const egg = await loadEgg({ wasm: new Uint8Array(1) });
        export const all = [form, other, egg.grade("1").passed, readCell("1").options.extras];`,
      );
      const typeRoots = [resolve("node_modules/@types")];
      for (const types of [[], ["node"]]) {
        const strictly = { strict: true, noEmit: true, module: "nodenext", skipLibCheck: false };
        const compilerOptions = { ...strictly, lib: ["es2022"], types, typeRoots };
        write("bare.json", JSON.stringify({ compilerOptions, files: ["bare.ts"] }));
        run(home, resolve("node_modules/.bin/tsc"), "--project", "bare.json");
      }
    });

    await t.test("it works in a worker that Vite builds, with no set-up", async (inner) => {
      write("index.html", '<!doctype html><script type="module" src="page.js"></script>');
      write(
        "page.js",
        `const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
        worker.onmessage = ({ data }) => (document.title = data);`,
      );
      write(
        "worker.js",
        `import { loadEgg } from "egg-playground";
        loadEgg().then((egg) => postMessage(egg.run("*(6, 7)")));`,
      );
      const { output } = await buildWithVite({ root: home, logLevel: "error" });
      const files = Object.fromEntries(output.map((it) => [it.fileName, it.code ?? it.source]));
      const page = await newPage(inner);
      await page.goto(await serve({ files }));
      await page.waitForFunction('document.title === "42"');
    });

    await t.test("its types hold, and it works through a bundler", async (inner) => {
      const peers = [...Object.keys(peerDependencies), "@codemirror/view"];
      install(...peers.map((peer) => `${peer}@${devDependencies[peer]}`));
      write("main.ts", program);
      run(
        home,
        resolve("node_modules/.bin/tsc"),
        "--strict",
        "--noEmit",
        "--module",
        "nodenext",
        "main.ts",
      );
      const { outputFiles } = await build({
        entryPoints: [join(home, "main.ts")],
        bundle: true,
        format: "esm",
        write: false,
      });
      const html =
        '<!doctype html><egg-playground>print(9)</egg-playground><script type="module" src="main.js"></script>';
      const page = await newPage(inner);
      await page.goto(
        await serve({ files: { "index.html": html, "main.js": outputFiles[0].text } }),
      );
      const output = await page.waitForSelector("body > output");
      assert.match(
        await output.evaluate((it) => it.value),
        /^42 word 2 9 Program\(.*NumberLiteral/,
      );
    });
  });
}

test("a global install from git gives the command", () => {
  const prefix = folder("global");
  run(prefix, "npm", "install", "--global", "--prefix", prefix, "--prefer-offline", gitUrl());
  writeFileSync(join(prefix, "hello.egg"), 'print("hello")');
  assert.equal(run(prefix, join(prefix, "bin/egg"), "hello.egg"), "hello\n");
});
