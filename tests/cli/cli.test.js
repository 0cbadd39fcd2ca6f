import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { extremes } from "../programs/extremes.js";
import { engines } from "../support/egg.js";
import { CLI, cwd, egg, file } from "./support.js";

/** Talks to the REPL through a terminal, which util-linux's `script` provides. */
function terminal(t, args = "") {
  const child = spawn("script", ["-qec", `'${process.execPath}' '${CLI}' ${args}`, "/dev/null"], {
    env: { ...process.env, TERM: "xterm", NO_COLOR: "" },
  });
  t.after(() => child.kill());
  let screen = "";
  child.stdout.on("data", (chunk) => {
    screen += chunk;
  });
  async function reply(keys, expected) {
    screen = "";
    child.stdin.write(keys);
    while (!expected.test(screen)) await once(child.stdout, "data");
    return screen;
  }
  return { child, reply };
}

for (const engine of engines) {
  test(`${engine}: prints a program's output, and not its value`, () => {
    const expected = { status: 0, stdout: "one\n[2]\n", stderr: "" };
    const source = 'do(print("one"), print(array(2)), 3)';
    assert.deepEqual(egg(["--engine", engine, file("a.egg", source)]), expected);
    assert.deepEqual(egg(["--engine", engine, "-"], source), expected);
  });

  test(`${engine}: an error has its place, its line, a caret, the hint and the calls`, () => {
    const name = file("b.egg", 'do(print(1),\n\tdefine(f, fun(array("鶏", pritn(2)))),\n  f())');
    assert.deepEqual(egg(["--engine", engine, name]), {
      status: 1,
      stdout: "1\n",
      stderr: [
        "b.egg:2:27: ReferenceError: Undefined binding: pritn",
        ' 2 | \tdefine(f, fun(array("鶏", pritn(2)))),',
        `   | \t${" ".repeat(26)}^^^^^`,
        "Did you mean `print`?",
        "  at f (b.egg:3:3)\n",
      ].join("\n"),
    });
  });

  test(`${engine}: Ctrl-C stops an endless loop, whose output so far has appeared`, async () => {
    const name = file("loop.egg", "do(print(1), print(2), while(true, 0))");
    const child = spawn(process.execPath, [CLI, "--engine", engine, name], { cwd });
    let output = "";
    while (output !== "1\n2\n") output += await once(child.stdout, "data");
    child.kill("SIGINT");
    assert.deepEqual(await once(child, "exit"), [null, "SIGINT"]);
  });

  test(`${engine}: a closed pipe ends it quietly`, async () => {
    const name = file("flood.egg", "while(true, print(1))");
    const child = spawn(process.execPath, [CLI, "--engine", engine, name], { cwd });
    const errors = child.stderr.toArray();
    await once(child.stdout, "data");
    child.stdout.destroy();
    assert.deepEqual([await once(child, "close"), await errors], [[0, null], []]);
  });
}

test("parse, check, format and compile", () => {
  assert.deepEqual(JSON.parse(egg(["parse", "--positions", "-"], " x").stdout), {
    type: "word",
    name: "x",
    from: 1,
    to: 2,
  });
  assert.equal(egg(["format", "-"], "print( 1 )").stdout, "print(1)\n");
  const compiled = egg(["compile", "-"], "print(*(6, 7))").stdout;
  assert.equal(spawnSync(process.execPath, { input: compiled }).stdout.toString(), "42\n");

  const warned = egg(["check", file("w.egg", "print(1, 2)")]);
  assert.deepEqual([warned.status, warned.stdout], [0, ""]);
  assert.match(warned.stderr, /^w.egg:1:1: warning: Too many/);
  const failed = egg(["check", file("e.egg", "%(1, 2)"), "w.egg"]);
  assert.equal(failed.status, 1);
  assert.match(failed.stderr, /^e.egg:1:1: error: .*--extras.*w.egg:1:1/s);
  for (const command of ["parse", "format", "compile"])
    assert.equal(egg([command, "-"], "f(").status, 1);
});

test("flags", () => {
  assert.match(egg(["--help"]).stdout, /^Usage: egg/);
  assert.equal(egg(["--version"]).stdout, `${JSON.parse(readFileSync("package.json")).version}\n`);
  assert.equal(egg(["--extras", "-"], "print(-1.5) print(2)").stdout, "-1.5\n2\n");
  assert.match(egg(["--locale", "es", "-"], "x").stderr, /no definida: x/);
  const endless = "do(define(f, fun(array(f()))), f())";
  assert.match(egg(["--max-steps", "50", "-"], endless).stderr, /step limit of 50/);
  assert.match(egg(["--max-memory", "1M", "-"], endless).stderr, /memory limit of 1 MiB/);
  assert.match(egg(["--max-call-depth=20", "-"], endless).stderr, /20 calls.*… 12 more\n$/s);
});

test("wrong use exits with 2, and says what is wrong", () => {
  for (const [args, message] of [
    [["--fast"], /Unknown option '--fast'/],
    [["missing.egg"], /missing.egg: no such file/],
    [["."], /directory/],
    [["check"], /check needs a file/],
    [["fromat", "a.egg"], /"fromat" is no command/],
    [["--fix", "a.egg"], /--fix goes with check/],
    [["format", "a.egg", "b.egg"], /several with --write or --check/],
    [["format", "--write", "--check", "a.egg"], /not both/],
    [["format", "--write", "-"], /not standard input/],
    [["verify"], /one JavaScript file, or --/],
    [["verify", "missing.js"], /missing.js: no such file/],
    [["verify", "--", "./missing"], /missing: no such file/],
    [["verify", "--through", "loops", "a.js"], /parsing, evaluation/],
    [["site"], /one folder/],
    [["serve", "--port", "http"], /port must be a number/],
    [["--engine", "jit", "-"], /interpreter or compiled/],
    [["--locale", "de", "-"], /en, es, pt, fa/],
    [["--max-steps", "many", "-"], /whole number/],
    [["--engine", "compiled", "--max-steps", "1", "-"], /cannot enforce --max-steps/],
    [[file("picture.egg", readFileSync("dist/lib/egg.wasm"))], /picture.egg: .*binary/],
  ]) {
    const { status, stdout, stderr } = egg(args);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});

test("files in other encodings and line ends read like a clean one", () => {
  const source = '# é\nprint("€\nñ")';
  const little = Buffer.from(`\ufeff${source}`, "utf16le");
  const marked = [`\ufeff${source}`, little, Buffer.from(little).swap16(), little.subarray(2)];
  for (const bytes of [...marked, source.replaceAll("\n", "\r\n"), source.replaceAll("\n", "\r")]) {
    assert.deepEqual(egg(["-"], bytes), { status: 0, stdout: "€\nñ\n", stderr: "" });
    assert.deepEqual(egg([], bytes), { status: 0, stdout: '€\nñ\n"€\nñ"\n', stderr: "" });
  }
  for (const args of [["-"], []]) {
    const legacy = egg(args, Buffer.from(source.replace("€", "\x80"), "latin1"));
    assert.match(legacy.stdout, /^€\nñ\n/);
    assert.match(legacy.stderr, /^<stdin>: .*Windows-1252.*\n$/);
    assert.equal(egg(args, readFileSync("dist/lib/egg.wasm")).status, 2);
  }
});

test("a program's control characters do not reach the terminal in a report", () => {
  assert.ok(!egg(["-"], "\x1b[2Jnope").stderr.includes("\x1b"));
});

test("programs at the limits end with a result or a short report of the limit", () => {
  for (const [name, { make, limit }] of Object.entries(extremes)) {
    const { status, stderr } = egg(["-"], make());
    assert.equal(status, limit ? 1 : 0, `${name}: ${stderr}`);
    assert.match(stderr, limit ?? /^$/);
    assert.ok(stderr.length < 1000);
  }
});

test("the REPL keeps bindings, continues unfinished input and goes on after an error", () => {
  const lines = [
    "# note",
    "define(f, fun(x,",
    "",
    "  g(x)))",
    'print("a',
    'b")',
    "f(1)",
    "define(g, -)",
    "f(2",
  ];
  const { status, stdout, stderr } = egg([], lines.join("\n"));
  assert.deepEqual([status, stdout], [1, '<function>\na\nb\n"a\nb"\n<function>\n']);
  assert.match(
    stderr,
    /^<input 1>:3:3: ReferenceError.*at f \(<input 3>:1:1\).*<input 5>:1:4: SyntaxError/s,
  );
});

test("at a terminal, errors are coloured and Ctrl-C returns to the prompt", {
  timeout: 60_000,
}, async (t) => {
  const { child, reply } = terminal(t);
  await reply("", /egg> /);
  await reply("do(define(n, 41),\r", /\.\.\.> /);
  await reply('print(+("on", "ward")), while(true, 0))\r', /onward/);
  await reply("\x03", /Stopped.*egg> /s);
  await reply("+(n, 1)\r", /42.*egg> /s);
  assert.ok((await reply("nope\r", /Nothing is.*egg> /s)).includes("\x1b[1;31mReferenceError"));
  child.stdin.write("\x04");
  assert.deepEqual(await once(child, "exit"), [0, null]);
});
