// scripts/install.sh on made-up machines: a PATH that holds only stand-ins, which log their calls.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const pathOf = (command) =>
  execFileSync("sh", ["-c", `command -v ${command}`])
    .toString()
    .trim();

function install(t, target, { commands, user = 1000, env }) {
  const bin = mkdtempSync(join(tmpdir(), "egg-machine-"));
  t.after(() => rmSync(bin, { recursive: true }));
  const write = (name, text) =>
    writeFileSync(join(bin, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  for (const real of ["dirname", "env"]) symlinkSync(pathOf(real), join(bin, real));
  for (const command of commands) write(command, `echo ${command} "$@" >> "${bin}/log"`);
  write("id", `echo ${user}`);
  writeFileSync(join(bin, "log"), "");
  const { status, stderr } = spawnSync(pathOf("bash"), ["scripts/install.sh", target], {
    env: { PATH: bin, ...env },
    encoding: "utf8",
  });
  return { status, stderr, calls: readFileSync(join(bin, "log"), "utf8") };
}

const debian = ["apt-get", "sudo", "node", "npm"];

test("make asks sudo for what is missing, and root needs no sudo", (t) => {
  assert.match(install(t, "lint", { commands: debian }).calls, /^sudo .* install .* clang-tidy$/m);
  assert.match(
    install(t, "lint", { commands: debian, user: 0 }).calls,
    /^apt-get install .* clang-tidy$/m,
  );
});

test("npm install never reaches sudo, and says what is missing", (t) => {
  const { status, stderr, calls } = install(t, "build", {
    commands: debian,
    env: { npm_lifecycle_event: "prepare" },
  });
  assert.deepEqual([status, calls], [1, ""]);
  assert.match(stderr, /apt-get install emscripten$/m);
  assert.doesNotMatch(stderr, /brew/);
});

test("any name for Chrome will do", (t) => {
  for (const chrome of ["chromium", "chromium-browser", "google-chrome"]) {
    assert.doesNotMatch(install(t, "browsers", { commands: [chrome] }).stderr, /chrom/i);
  }
  assert.match(install(t, "browsers", { commands: [] }).stderr, /apt-get install chromium/);
});

test("without apt it gives Homebrew's commands, and says that they are untested", (t) => {
  const { status, stderr } = install(t, "build", { commands: [] });
  assert.equal(status, 1);
  assert.match(stderr, /not tested.*\n {2}brew install emscripten\n {2}brew install node\n$/);
});
