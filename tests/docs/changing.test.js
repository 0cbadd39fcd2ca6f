// Follows docs/changing-the-language.md in a copy of the project.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { examplesOf } from "../support/manual.js";

const page = "docs/changing-the-language.md";
const [builtinRow, builtinInC, builtinInJavaScript, formRow, ...formPieces] = examplesOf(
  page,
  "diff",
);
const [program, printed] = examplesOf(page, "text");

const cwd = mkdtempSync(join(tmpdir(), "egg-changing-"));
after(() => rmSync(cwd, { recursive: true }));
for (const part of ["core", "wasm", "scripts", "Makefile", "package.json"]) {
  cpSync(part, join(cwd, part), { recursive: true });
}
symlinkSync(resolve("node_modules"), join(cwd, "node_modules"));

const apply = (input) => execFileSync("git", ["apply"], { cwd, input });

function make(target) {
  return spawnSync("make", ["-j2", "--old-file=install-build", target], { cwd, encoding: "utf8" });
}

function assertLacks(source, missing) {
  const { status, stderr } = make(`build/wasm/core/${source.replace(/c$/, "o")}`);
  assert.notEqual(status, 0, source);
  assert.match(stderr, missing);
}

test("a built-in does not build until each engine has it", () => {
  apply(builtinRow);
  assertLacks("runtime/builtins.c", /builtin_max/);
  apply(builtinInC);
  assertLacks("javascript/helpers.c", /HELPER_max/);
  apply(builtinInJavaScript);
});

test("a form does not build until each compiler has it", () => {
  apply(formRow);
  for (const piece of formPieces) {
    assertLacks(piece.match(/^--- a\/core\/(.*)/)[1], /FORM_UNLESS/);
    apply(piece);
  }
});

test("then both work on both engines, under a step limit, in a trace and in the checker", async () => {
  const { status, stderr } = make("lib");
  assert.equal(status, 0, stderr);
  const { loadEgg } = await import(pathToFileURL(join(cwd, "dist/lib/index.js")));
  const egg = await loadEgg();

  for (const options of [{}, { engine: "compiled" }, { limits: { steps: 1000 } }]) {
    let output = "";
    const value = egg.run(program, { ...options, print: (line) => (output += `${line}\n`) });
    assert.deepEqual([output, value], [printed, false]);
    assert.deepEqual(egg.run('array(max("10", 9), max(1), fun(f, f(2, 3))(max))', options), [
      10,
      NaN,
      3,
    ]);
    assert.throws(() => egg.run("unless(true)", options), /Wrong number of args to unless/);
    assert.throws(() => egg.run("do(unless(true, define(x, 1)), x)", options), /Undefined binding/);
  }

  const trace = egg.trace("unless(false, max(7, 4))");
  const steps = Array.from({ length: trace.length }, (_, at) => trace.at(at));
  assert.match(steps[0].sentence, /`unless` is a special form/);
  assert.equal(steps.at(-1).value, "7");
  assert.deepEqual(egg.check(program), []);
  assert.ok(egg.namesAt("", 0).some(({ name, kind }) => name === "unless" && kind === "form"));
});
