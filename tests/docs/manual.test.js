// The manual's examples give what it says, and its links lead somewhere.
// Those of docs/embedding.md need a browser: see tests/browser/element-docs.test.js.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { egg, engines } from "../support/egg.js";
import { blocksOf, examplesOf } from "../support/manual.js";

const cli = resolve("dist/lib/cli.js");
const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test("every cell of the manual passes egg test", () => {
  const { status, stdout } = spawnSync(process.execPath, [cli, "test", ...pages]);
  assert.equal(status, 0, String(stdout));
});

test("an Egg example prints the output block below it, on both engines", () => {
  const examples = pages
    .flatMap(blocksOf)
    .flatMap(({ kind, text }, at, all) =>
      kind === "egg" && all[at + 1]?.kind === "output" ? [[text, all[at + 1].text]] : [],
    );
  assert.notEqual(examples.length, 0);
  for (const [text, printed] of examples) {
    for (const engine of engines) {
      assert.equal(`${egg.grade(text, undefined, { engine }).output.join("\n")}\n`, printed);
    }
  }
});

for (const page of ["README.md", "docs/library.md"]) {
  test(`in ${page}, each "// =>" is true`, () => {
    const code = examplesOf(page, "js")
      .join("")
      .replace(/^(.*); \/\/ => (.*)$/gm, "assert.deepStrictEqual($1, $2);");
    assert.match(code, /^assert/m);
    assert.doesNotMatch(code, /\/\/ =>/);
    const input = `import assert from "node:assert";\n${code}`;
    const { status, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
      input,
      encoding: "utf8",
    });
    assert.deepEqual([stderr, status], ["", 0]);
  });
}

for (const page of ["docs/command-line.md", "docs/exercises.md"]) {
  test(`in ${page}, commands print what follows them`, (t) => {
    const cwd = mkdtempSync(join(tmpdir(), "egg-manual-"));
    t.after(() => rmSync(cwd, { recursive: true }));
    for (const { kind, text } of blocksOf(page)) {
      const [, name] = kind.match(/title="(.*)"/) ?? [];
      if (name) writeFileSync(join(cwd, name), text);
    }
    const [, ...examples] = examplesOf(page, "console").join("").split(/^\$ /m);
    assert.notEqual(examples.length, 0);
    for (const example of examples) {
      const [command] = example.split("\n");
      const script = `exec 2>&1; egg() { node "$CLI" "$@"; }; ${command}`;
      const { stdout } = spawnSync("sh", ["-c", script], {
        cwd,
        env: { ...process.env, CLI: cli },
        encoding: "utf8",
      });
      assert.equal(`${command}\n${stdout}`, example);
    }
  });
}

test("the manual and --help name the same flags", () => {
  const flagsIn = (text) => [...new Set(text.match(/--[a-z][a-z-]+/g))].sort();
  assert.deepEqual(
    flagsIn(readFileSync("docs/command-line.md", "utf8")),
    flagsIn(execFileSync(process.execPath, [cli, "--help"], { encoding: "utf8" })),
  );
});

test("links lead to a file, and to a heading in it", () => {
  for (const page of pages) {
    for (const [link, file, anchor] of readFileSync(page, "utf8").matchAll(
      /\]\((?!https:)([^)#]*)#?([^)]*)\)/g,
    )) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(target), `${page}: ${link}`);
      if (anchor)
        assert.match(
          readFileSync(target, "utf8"),
          new RegExp(`^#+ ${anchor.replaceAll("-", ".")}$`, "im"),
        );
    }
  }
});
