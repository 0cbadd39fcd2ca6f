import assert from "node:assert/strict";
import { test } from "node:test";
import { egg as library } from "../support/egg.js";
import { examplesOf } from "../support/manual.js";
import { egg } from "./support.js";

const pow = "define(pow, fun(base, exp, if(==(exp, 1), base, *(base, pow(base, -(exp, 1))))))";
const traced = (source, ...flags) => egg(["trace", ...flags, "-"], source);

test("trace prints the manual's reduction, and leaves out a setup's steps", () => {
  const pages = examplesOf("docs/tree-and-stepper.md", "text");
  const stdout = pages.find((text) => text.startsWith("pow(2, 3)"));
  const setups = [`#| setup: ${pow}\n`, `#| setup: do(${pow}, print(pow(3, 2)))\n`];
  for (const source of [`do(${pow}, pow(2, 3))`, ...setups.map((it) => `${it}pow(2, 3)`)]) {
    assert.deepEqual(traced(source), { status: 0, stdout, stderr: "" });
  }
});

test("trace tells built-ins outside functions, and every call of a function", () => {
  assert.equal(traced('+(*(3, 12), "a\nb")').stdout, '+(*(3, 12), "a↵b")\n+(36, "a↵b")\n"36a↵b"\n');
  const twice = "do(define(n, 0), define(f, fun(if(<(set(n, +(n, 1)), 3), f(), n))), f())";
  assert.equal(traced(twice).stdout, "f()\nf()\nf()\n3\n");
});

test("a trace ends at an error or a limit, with what came before", () => {
  const failed = traced("#| setup: define(f, fun(x, x))\n+(f(1), nope)");
  assert.deepEqual([failed.status, failed.stdout], [1, "+(f(1), nope)\n+(1, nope)\n"]);
  assert.match(failed.stderr, /^<stdin>:2:9: ReferenceError/);
  assert.match(traced("while(true, 0)").stderr, /step limit of 20,000/);
  const endless = "do(define(f, fun(+(1, f()))), f())";
  const slow = traced(endless, "--max-steps", "1000000", "--max-time", "50");
  assert.deepEqual([slow.status, /time limit of 50 ms/.test(slow.stderr)], [1, true]);
});

test("trace --parse prints each of the parser's steps, with its place", () => {
  const { status, stdout, stderr } = traced("f(1,\n g 2)", "--parse");
  const parsing = library.traceParse("f(1,\n g 2)");
  const lines = stdout.trimEnd().split("\n");
  assert.deepEqual([status, lines.length], [1, parsing.length]);
  assert.equal(lines.at(-1), `2:4: ${parsing.at(parsing.length - 1).sentence}`);
  assert.match(stderr, /SyntaxError/);
  const cut = traced("f(1)", "--parse", "--max-steps", "2");
  assert.deepEqual([cut.status, cut.stdout.split("\n").length], [1, 3]);
});

test("tree draws as its flags or the file's own options say", () => {
  const source = "f(1, g(2))";
  const drawn = (flags, header = "") => egg(["tree", ...flags, "-"], header + source).stdout;
  const choices = [
    [[], {}],
    [["--literal"], { literal: true }],
    [["--top-down"], { topDown: true }],
    [["--theme", "dark"], { theme: "dark" }],
    [["--locale", "es"], { locale: "es" }],
    [["--text"], { format: "text" }],
  ];
  const drawings = choices.map(([, options]) => library.drawTree(source, options));
  assert.deepEqual(
    choices.map(([flags]) => drawn(flags)),
    drawings,
  );
  assert.equal(new Set(drawings).size, choices.length);
  assert.equal(
    drawn([], "#| tree: literal top-down\n"),
    library.drawTree(source, { literal: true, topDown: true }),
  );
  assert.equal(egg(["tree", "--theme", "blue", "-"], source).status, 2);
  assert.throws(() => library.drawTree(source, { theme: "blue" }), /theme option must be/);
});
