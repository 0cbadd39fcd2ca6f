import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { cwd, egg, file, read } from "./support.js";

const { writeAnswers } = await importSource("wasm/library/cells/answers.ts");

const fence = (...lines) => ["```egg", ...lines, "```", ""].join("\n");
/** Both were written at version 1 of the answers file, and never change. */
const lesson = readFileSync("tests/cells/fixtures/lesson-1.md", "utf8");
const saved = readFileSync("tests/cells/fixtures/answers-1.json", "utf8");

test("test passes a sound lesson, with its sessions, figures and intended errors", () => {
  file("course/programs/a b.egg", "#| extras\nprint(%(1, 2))");
  const cells = [
    fence("#| panes: tree", "f(1)"),
    fence("#| error: true", "f(1)"),
    fence("#| readonly: true", "#| output: 1", "print(1)"),
    fence("#| check: f() => 1", "#| solution: define(f, fun(1))", "f()"),
    fence("#| src: programs/a%20b.egg"),
    fence("#| src: /elsewhere.egg"),
    fence("#| caption: Try anything"),
  ];
  assert.deepEqual(egg(["test", file("course/sound.md", lesson + cells.join(""))]), {
    status: 0,
    stdout: "course/sound.md: 11 of 11 cells pass\n",
    stderr: "",
  });
});

test("test gives the line and the cause of each failure", () => {
  const cases = [
    [["", "do(1,", "  nope)"], 3, /^ReferenceError: Undefined binding: nope/],
    [["#| id: a", "#| readonly: maybe", "1"], 2, /no value "maybe"/],
    [["# Title", "#| solution: 1", "1"], 2, /only a comment/],
    [["#| error: true", "1"], 2, /does not fail/],
    [["#| output: 1", "print(1)"], 2, /starting program passes/],
    [["#| readonly", "#| output: 1", "print(2)"], 2, /the output should be 1, not 2/],
    [["#| solution: 0", "#| check: +(1, 1) => 3", "0"], 2, /solution fails.*should be 3, not 2/],
    [["#| solution:", "#|   do(1,", "#|     nope)", "0"], 3, /solution fails: ReferenceError/],
    [["#| id: a", "#| setup: nope", "0"], 2, /setup failed/],
    [["#| setup: define(f, fun(nope))", "do(1,", "f())"], 3, /ReferenceError/],
    [["#| session: other", "dozen"], 2, /ReferenceError/],
    [["while(true, print(1))"], 1, /step limit/],
    [["#| src: lost.egg"], 1, /lost.egg: no such file/],
  ];
  let text = lesson;
  const lines = cases.map(([cell, line]) => {
    const start = text.split("\n").length;
    text += fence(...cell);
    return start + line;
  });
  const args = ["test", "--max-steps", "1000", file("broken.qmd", text.replaceAll("\n", "\r\n"))];
  const failures = JSON.parse(egg([...args, "--json"]).stdout).flatMap((cell) => cell.failures);
  assert.deepEqual(
    failures.map(({ line }) => line),
    lines,
  );
  for (const [at, { message }] of failures.entries()) assert.match(message, cases[at][2]);

  const { status, stdout } = egg(args);
  const expected = failures.map(({ line, message }) => `broken.qmd:${line}: ${message}\n`);
  assert.deepEqual([status, stdout], [1, `${expected.join("")}broken.qmd: 4 of 17 cells pass\n`]);
});

test("the other commands leave a lesson's prose alone", () => {
  const { status, stderr } = egg(["check", "--fix", file("notes.md", lesson)]);
  assert.deepEqual([status, read("notes.md", "utf8")], [2, lesson]);
  assert.match(stderr, /egg test/);
});

test("a new command's name alone still runs a file of that name", () => {
  for (const name of ["test", "grade", "trace", "tree"]) {
    assert.equal(egg([file(name, "print(1)")]).stdout, "1\n");
    rmSync(join(cwd, name));
  }
  mkdirSync(join(cwd, "test"));
  assert.match(egg(["test"]).stderr, /test needs a file/);
});

test("grade marks a file of version 1, also after the lesson has changed", () => {
  const answers = file("ada.json", saved);
  assert.deepEqual(egg(["grade", file("lesson.md", lesson), answers]), {
    status: 0,
    stdout: "file,double,line 19,line 28\nada.json,passed,passed,failed\n",
    stderr: "",
  });
  const inserted = fence("#| output: 9", "# Your answer", "0");
  const rowFor = (text) => egg(["grade", file("changed.md", text), answers]).stdout.split("\n")[1];
  assert.equal(rowFor(inserted + lesson), "ada.json,unanswered,passed,passed,failed");
  assert.equal(rowFor(lesson.replace("output: 1", "output: é")), "ada.json,passed,passed,passed");
  const last = "#| output: é\n# Your answer\n0\n";
  const [, , { cell, ...answer }] = JSON.parse(saved).answers;
  const alone = writeAnswers({ page: "", answers: [{ ...answer, cell: { ...cell, number: 1 } }] });
  assert.match(egg(["grade", file("last.egg", last), file("alone.json", alone)]).stdout, /passed/);
  assert.deepEqual(JSON.parse(writeAnswers(JSON.parse(saved))), JSON.parse(saved));
});

test("a bad answer spoils only its own row", () => {
  const withFirst = (source) => {
    const { page, answers } = JSON.parse(saved);
    const [first, second, third] = answers.map(({ cell }) => ({ cell, extras: false }));
    const solved = { source: "0", extras: false };
    const others = [
      { ...second, source: "print(4)" },
      { ...third, source: "print(1)" },
    ];
    return writeAnswers({ page, answers: [{ ...first, source, solved }, ...others] });
  };
  const cases = [
    [withFirst("while(true, 0)"), /step limit/],
    [withFirst("while(true, print(1))"), /prints too much/],
    [withFirst("define(double, fun(n, while(true, 0)))"), /double\(4\).*step limit/],
    [withFirst("define(double, fun(n, 8))"), /^double\(dozen\) should be 24/],
    [withFirst("#| check: 1 => 1\n0"), /Undefined binding: double/],
    [saved.slice(0, 200), /damaged/],
    [saved.replace('"number": 1', '"number": "1"'), /damaged/],
    [saved.replace('"version": 1', '"version": 2'), /newer version/],
    ["null", /not a file of saved answers/],
    [readFileSync("dist/lib/egg.wasm"), /binary/],
  ];
  const names = [...cases.map(([text], at) => file(`${at}.json`, text)), "lost.json"];
  const args = ["grade", "--json", "--max-steps", "2000000", file("lesson.md", lesson)];
  const { status, stdout } = egg([
    ...args,
    ...names,
    file("one.egg", "1"),
    file("ada.json", saved),
  ]);
  const rows = JSON.parse(stdout).map(({ exercises }) => exercises);
  for (const [at, [, reason]] of cases.entries()) assert.match(rows[at][0].reason, reason);
  assert.deepEqual(
    [status, ...rows.map((row) => row.map((it) => it.status).join())],
    [
      0,
      ...Array(5).fill("failed,passed,passed"),
      ...Array(7).fill("unreadable,unreadable,unreadable"),
      "passed,passed,failed",
    ],
  );
});

test("a lesson of one exercise takes programs, and its CSV holds no formula", () => {
  const one = file("one.egg", "#| id: =1+1\n#| output: 1\n0");
  const answers = [
    file("@a.egg", "#| extras: true\nprint(%(3, 2))"),
    file('b, "c".egg', "#| output: 2\nprint(2)"),
    file(" +d.egg", ""),
  ];
  assert.equal(
    egg(["grade", one, ...answers]).stdout,
    `file,'=1+1\n'@a.egg,passed\n"b, ""c"".egg",failed\n' +d.egg,failed\n`,
  );
});

test("grade names a fault of the lesson's own", () => {
  const answer = file("a.egg", "1");
  const wrong = file("wrong.egg", "#| output: 1\n#| solution: print(2)\n0");
  assert.match(egg(["grade", wrong, answer]).stderr, /^wrong.egg:1: the solution itself fails/);
  assert.equal(egg(["grade", answer, answer]).status, 2);
});

test("the same answer is marked anew where the reader's extras or earlier cells differ", () => {
  const names = [
    file("ada.json", saved),
    file("plain.json", saved.replace('"extras": true', '"extras": false')),
    file("wrong.json", saved.replace("+(n, n)", "n").replace("# Your answer\\n0", "1")),
  ];
  const [, ...rows] = egg(["grade", file("lesson.md", lesson), ...names]).stdout.split("\n");
  assert.deepEqual(rows.slice(0, 3), [
    "ada.json,passed,passed,failed",
    "plain.json,passed,failed,failed",
    "wrong.json,failed,failed,failed",
  ]);
});
