import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { test } from "node:test";
import { CLI, cwd, egg, file, read } from "./support.js";

/** The exit code when nobody reads either stream. Standard input, named first, waits for that. */
async function unread(args, input = "1\n") {
  const child = spawn(process.execPath, [CLI, ...args], { cwd });
  for (const stream of [child.stdout, child.stderr]) await once(stream.destroy(), "close");
  child.stdin.end(input);
  return (await once(child, "exit"))[0];
}

test("a closed pipe hides no failure, and stops no mending", async () => {
  const typos = ["a.egg", "b.egg", "c.egg"].map((name) => file(name, "pritn( 1 )"));
  assert.equal(await unread(["check", "-", ...typos]), 1);
  assert.equal(await unread(["check", "--json", "-", ...typos]), 1);
  assert.equal(await unread(["format", "--check", "-", ...typos]), 1);
  assert.equal(await unread(["-"], "do(print(1), nope)"), 1);
  assert.equal(await unread(["check", "-", "missing.egg"]), 2);
  assert.equal(await unread(["check", "--fix", "-", ...typos]), 0);
  for (const name of typos) assert.equal(read(name, "utf8"), "print( 1 )");
});

test("a closed pipe ends a program that has gone quiet, and the REPL", async () => {
  const endless = "do(print(1), while(true, 0))\n";
  assert.equal(await unread(["-"], endless), 0);
  assert.equal(await unread([], `1\n${endless}`), 0);
});

test("a write that fails exits with 2", { skip: !existsSync("/dev/full") }, (t) => {
  const full = openSync("/dev/full", "w");
  t.after(() => closeSync(full));
  for (const args of [["-"], ["parse", "-"], ["--help"], []]) {
    const { status, stderr } = spawnSync(process.execPath, [CLI, ...args], {
      input: "while(true, print(1))",
      stdio: ["pipe", full, "pipe"],
    });
    assert.equal(status, 2);
    assert.match(String(stderr), /^egg: cannot write: .*no space.*\n$/);
  }
});

test("control characters in a name do not reach the terminal", () => {
  const name = (end) => `\x1b[2J\x9b\u202e${end}`;
  const legacy = file(name("a.egg"), Buffer.from("pritn( \xe9 )", "latin1"));
  for (const args of [
    [name("missing")],
    [name("a"), "b"],
    [`--${name("flag")}`],
    ["--locale", name("tag")],
    [legacy],
    ["check", "--json", legacy],
    ["format", "--check", legacy],
    ["site", `${legacy}/folder`],
  ]) {
    const { stdout, stderr } = egg(args);
    assert.match(stdout + stderr, /\[2J/);
    for (const unit of "\x1b\x9b\u202e") assert.ok(!(stdout + stderr).includes(unit), `${args}`);
  }
  assert.equal(JSON.parse(egg(["check", "--json", legacy]).stdout)[0].file, legacy);
});
