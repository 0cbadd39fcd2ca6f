import assert from "node:assert/strict";
import { test } from "node:test";
import { conformance, egg, errorOf } from "../support/egg.js";
import { Random } from "../support/random.js";
import { randomProgram } from "../support/random-programs.js";

const commentsOf = (source) =>
  source.match(/"[^"]*"|#[^\n\r\u2028\u2029]*/g)?.filter((text) => text[0] === "#") ?? [];

function assertFaithful(source, options) {
  const formatted = egg.format(source, options);
  assert.deepEqual(egg.parse(formatted, options), egg.parse(source, options));
  assert.deepEqual(
    commentsOf(formatted),
    commentsOf(source).map((comment) => comment.trimEnd()),
  );
  assert.equal(egg.format(formatted, options), formatted);
}

test("lays a program out", () => {
  const source = `# Title

    do( define( count,fun(n,do(print(n),
    if(>(n,0),count(-(n,1)),print("That was the very last one of them all, and so we stop here."))))), # why


    # Go.
    count( 007 , ) )`;
  assert.equal(
    egg.format(source),
    `# Title

do(
  define(count, fun(n, do(
    print(n),
    if(>(n, 0),
      count(-(n, 1)),
      print("That was the very last one of them all, and so we stop here."))))), # why

  # Go.
  count(007))
`,
  );
});

test("a line that holds only punctuation does not become a blank one", () => {
  assert.equal(egg.format("do\n(\n # note\n 1)"), "do(\n  # note\n  1)\n");
  assert.equal(
    egg.format("do\n(\nf(1)\n,\nf(2)\n,\n# end\n)"),
    "do(\n  f(1),\n  f(2)\n  # end\n)\n",
  );
  assert.equal(egg.format("do\n(f(1),\n\nf(2))"), "do(\n  f(1),\n\n  f(2))\n");
});

test("fills lines with atoms", () => {
  const lines = egg
    .format(`array(${"1000,".repeat(30)})`)
    .trimEnd()
    .split("\n");
  assert.deepEqual(
    lines.map((line) => line.split("1000").length - 1),
    [0, 11, 11, 8],
  );
});

test("keeps the tree and the comments, wherever they are, and is idempotent", () => {
  for (const { source, error } of conformance) if (error !== "SyntaxError") assertFaithful(source);
  for (let seed = 0; seed < 2000; seed++) {
    const { source, parts, extras } = randomProgram(seed);
    const random = new Random(seed);
    const gap = () =>
      random.chance(6) ? random.pick(["\n\n", ` # ${random.bits()} \r\n`, '\n#("\n']) : "";
    const plain = extras ? parts.join("\n") : source;
    assertFaithful(
      plain.replace(/"[^"]*"|[(),]/g, (token) => gap() + token + gap()),
      { extras },
    );
  }
});

test("refuses a text that does not parse", () => {
  assert.equal(errorOf(() => egg.format("f(")).name, "SyntaxError");
});
