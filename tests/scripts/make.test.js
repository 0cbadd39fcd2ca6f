// The Makefile in a tiny project, with a stand-in for the compiler.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { test } from "node:test";

test("a link that fails leaves no egg.wasm for the next make to take as built", (t) => {
  const cwd = mkdtempSync(join(tmpdir(), "egg-make-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  cpSync("Makefile", join(cwd, "Makefile"));
  mkdirSync(join(cwd, "build"));
  const halfLink = "#!/bin/sh\necho half > build/egg.wasm && echo linked half && exit 1\n";
  writeFileSync(join(cwd, "emcc"), halfLink, { mode: 0o755 });
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  for (const attempt of ["first", "second"]) {
    const { status, stdout } = spawnSync("make", ["build/egg.wasm"], {
      cwd,
      env,
      encoding: "utf8",
    });
    assert.match(stdout, /linked half/, attempt);
    assert.notEqual(status, 0, attempt);
    assert.equal(existsSync(join(cwd, "build/egg.wasm")), false, attempt);
  }
});
