import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { engines } from "../support/egg.js";
import { egg, file } from "./support.js";

const setup = '#| setup:\n#|   do(print("unseen"),\n#|      define(say, fun(x, print(x))))\n';

test("every command takes a file's own extras and setup", () => {
  for (const [header, program] of [
    [setup, "say(3) # three"],
    [`#| extras: true\n${setup}#| setup: define(n, -1) define(m, 4)\n`, "0 say(+(n, m))"],
  ]) {
    const name = file("lesson.egg", header + program);
    const printsThree = { status: 0, stdout: "3\n", stderr: "" };
    for (const engine of engines) assert.deepEqual(egg(["--engine", engine, name]), printsThree);
    assert.deepEqual(egg(["check", name]), { status: 0, stdout: "", stderr: "" });
    assert.equal(egg(["parse", name]).status, 0);
    const input = egg(["compile", name]).stdout;
    assert.equal(spawnSync(process.execPath, { input }).stdout.toString(), "3\n");
  }
});

test("one file's extras are not another's", () => {
  const names = [file("with.egg", "#| extras\n%(1, 2)"), file("without.egg", "%(1, 2)")];
  assert.match(egg(["check", ...names]).stderr, /^without.egg:1:1: error/);
});

test("an error has its line in the file, also in the setup", () => {
  const broken = "#| id: a\n#| setup:\n#|   define(f, fun(\n#|     nope))\n";
  assert.match(egg(["-"], `${broken}f()`).stderr, /^<stdin>:4:.*nope.*at f \(<stdin>:5:1\)/s);
  assert.match(
    egg(["compile", "-"], "#| id: a\n#| setup: f(\n1").stderr,
    /^<stdin>:2:.*SyntaxError/,
  );
  assert.match(egg(["compile", "-"], `${setup}f(`).stderr, /^<stdin>:4:3: SyntaxError/);
});

test("format leaves #| lines as they are written", () => {
  const header = '  #| solution:  \n  #|   print("a \n#|   b")\n#|\n';
  assert.equal(egg(["format", "-"], `${header}f( 1 )`).stdout, `${header}f(1)\n`);
  assert.equal(egg(["format", "-"], `${header}\n\n#| a: b\n1`).stdout, `${header}\n#| a: b\n1\n`);
  assert.match(egg(["format", "-"], `${header}f(`).stderr, /^<stdin>:5:3/);
});

test("check warns of a wrong #| line", () => {
  const { status, stdout } = egg(["check", "--json", "-"], "#| id: a\n#| readonly: maybe \n1");
  const [{ severity, message, line, column, endColumn }] = JSON.parse(stdout);
  assert.deepEqual([status, severity, line, column, endColumn], [0, "warning", 2, 1, 19]);
  assert.match(message, /readonly has no value "maybe"/);
});
