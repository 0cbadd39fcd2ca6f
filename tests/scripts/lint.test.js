// Runs `make lint` on a tiny project, with clang-format as its only real linter.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";

function lintWithUntidyFile(t, path) {
  const cwd = mkdtempSync(join(tmpdir(), "egg-lint-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  function write(file, text, mode) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text, { mode });
  }
  for (const part of ["Makefile", "scripts/lint.sh"]) cpSync(part, join(cwd, part));
  const tools = "node_modules/.bin";
  for (const idle of ["biome", "tsc", "clang-tidy"])
    write(`${tools}/${idle}`, "#!/bin/sh\n", 0o755);
  symlinkSync(resolve(tools, "clang-format"), join(cwd, tools, "clang-format"));
  write("core/tidy.c", "int tidy;\n");
  write(path, "int   untidy ;\n");
  return spawnSync("make", ["--old-file=all", "--old-file=install-lint", "lint"], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, CLANG_TIDY: `${tools}/clang-tidy` },
  });
}

test("the lint reads the project's C, in tests too", (t) => {
  for (const path of ["core/a.h", "core/syntax/a.c", "wasm/a.c", "tests/native/a.c"]) {
    const { status, stderr } = lintWithUntidyFile(t, path);
    assert.notEqual(status, 0, path);
    assert.ok(stderr.includes(`${path}:1:`), stderr);
  }
});

test("the lint leaves alone the C that site generators install or build", (t) => {
  for (const path of ["tests/hosts/node_modules/a/a.h", "tests/hosts/build/a/a.c"]) {
    const { status, stderr } = lintWithUntidyFile(t, path);
    assert.equal(status, 0, stderr);
  }
});

test("the lint does not pass for want of files", () => {
  const { status, stderr } = spawnSync("scripts/lint.sh", { encoding: "utf8" });
  assert.equal(status, 2);
  assert.match(stderr, /make lint/);
});
