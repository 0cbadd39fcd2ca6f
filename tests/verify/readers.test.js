import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { egg, file } from "../cli/support.js";
import { check, open } from "./in-process.js";
import { report } from "./support.js";
import { asCommand, before, edited, faults, script, withoutExercises } from "./variants.js";

const reader = (name) => resolve("tests/verify/readers", name);
const early = ["--through", "environment"];

test("it learns the way in, and says what it has learnt", async (t) => {
  const notes = {
    "00-control.js": /^$/,
    "02-evaluate-takes-text.js": /calling evaluate\(text\)/,
    "02-run-takes-a-file.js": /calling run\("program.egg"\)/,
    "02-run-takes-lines.js": /calling run\(\[text\]\)/,
    "03-word-key.js": /\{type: "word", value: "ab"\}/,
    "04-debug-log.js": /logs lines of its own/,
    "05-script-global.js": /^$/,
    "06-class.js": /calling new Interpreter\(\).run\(text\)/,
    "06-document.js": /uses a page/,
    "06-typescript.ts": /no `parse`/,
  };
  for (const [name, note] of Object.entries(notes)) {
    await t.test(name, () => {
      const { states, stderr } = report(reader(name), "--only", "environment");
      assert.equal(states, "p");
      assert.match(stderr, note);
    });
  }
});

test("each cause is one finding, and the rest waits", () => {
  const found = ({ results }) => results.flatMap((it) => it.findings ?? []).map((it) => it.program);
  const renamed = report(reader("01-cascade-renamed-define.js"));
  assert.deepEqual([renamed.states, found(renamed)], ["ppfwwwpw", ["define(x, 7)"]]);
  const { waiting, waitsFor, passed, total } = renamed.results.at(-1);
  assert.deepEqual([waiting, waitsFor], [total - passed, ["forms"]]);

  const extended = report(reader("07-extension-hides-bug.js"));
  assert.deepEqual(found(extended), ["-1", 'print(" a  B ")']);
  const slip = report(reader("08-miss-accidental-error.js"), "--only", "set");
  assert.match(slip.failure.actual, /NoSuchBinding is not defined.*\n.*JavaScript's own/);
  const falsy = report(reader("09-miss-set-falsy.js"), "--only", "set");
  assert.deepEqual(found(falsy), ["do(define(x, 1), fun(a, set(x, a))(0), x)"]);

  const { stdout } = egg(["verify", reader("01-cascade-print-prefix.js"), "--only", "arrays"]);
  assert.match(stdout, /^… arrays .* 1 case waits for environment\.\n.*`print` writes/);
});

test("other designs are judged on what they do", async (t) => {
  const designs = {
    "a run that gives no value": [
      `exports.run = (() => { ${script}; return (text) => { run(text); }; })();`,
      "noValues",
    ],
    "a run that logs its errors": [
      edited(
        script,
        /function run[^}]*}/,
        "function run(text) { try { return evaluate(parse(text), Object.create(topScope)); } catch (error) { console.log(error.message); } }",
      ),
      "runner",
    ],
    "a run that starts a prompt": [
      edited(script, /function run[^}]*}/, "function run() { for (;;); }"),
    ],
    "a print that writes to the page": [
      edited(script, "console.log(printed)", "document.body.textContent += printed"),
      "page",
    ],
    "print as a special form": [
      `${script}; forms.print = ([arg], scope) => { const it = evaluate(arg, scope); console.log(it); return it; };`,
    ],
    "nodes of another shape": [
      edited(script, /\btype\b/g, "kind", /"apply"/g, '"Call"', /\boperator\b/g, "callee"),
      "nodes",
    ],
    "trees of no known shape": [
      `const inner = (() => { ${script}; return [parse, run]; })();
      const parse = (text) => [inner[0](text)], run = inner[1];`,
      "otherTrees",
    ],
    "pasted TypeScript": [
      `interface A {}\n${edited(script, "parse(source)", "parse(source: string)")}`,
      "types",
    ],
    "a page's scripts": [
      `<p>\n<!-- <script>)</script> --><script type="text/egg">do(,)</script>
      <script src="https://example.org/looks.js"></script>
      <script>${before("const topScope")}</script><script>${script.slice(script.indexOf("const topScope"))}</script>`,
    ],
  };
  for (const [name, [source, ...lessons]] of Object.entries(designs)) {
    await t.test(name, async () => {
      const result = await check(source, { through: "environment" });
      assert.deepEqual([result.states, result.lessons.map(({ kind }) => kind)], ["pppp", lessons]);
    });
  }
});

test("a compiler may refuse an unbound word before running, but an eager if may not", async () => {
  const refusing = `exports.run = (() => { ${script}
    const words = (node) => node.type === "apply" ? [node.operator, ...node.args].flatMap(words) : node.name ?? [];
    return (text) => {
      if (words(parse(text)).includes("nope")) throw new ReferenceError("nope");
      return run(text);
    };
  })();`;
  const { states, results } = await check(refusing, { through: "forms" });
  assert.deepEqual([states, results[1].refusesEarly], ["ppp", true]);
  const eager = edited(script, ...faults.forms["if evaluates both branches"]);
  assert.equal((await check(eager, { only: "forms" })).findings[0].program, "if(true, 1, nope)");
});

test("an exercise in a file of its own is not started, failed or passed", async () => {
  const answers = {
    arrays: [
      'topScope.array = topScope.length = topScope.element = "...";\nrun("array()");',
      "topScope.array = (...all) => all;",
      script.slice(script.indexOf("topScope.array ="), script.indexOf("forms.set =")),
    ],
    comments: [
      "function gapLength(text) { return text.search(/\\S|$/); }",
      "const gapLength = (text) => /^\\s*(#.*\\n)?/.exec(text)[0].length;",
      before("function parse"),
    ],
    set: [
      "forms.set = (args, scope) => {};",
      "forms.set = forms.define;",
      script.slice(script.indexOf("forms.set =")),
    ],
  };
  for (const [only, texts] of Object.entries(answers)) {
    let states = "";
    for (const text of texts) {
      states += (await check({ "chapter.js": withoutExercises, "answer.js": text }, { only }))
        .states;
    }
    assert.equal(states, "nfp", only);
  }
  const { stdout } = egg(["verify", file("chapter.js", before("forms.fun ="))]);
  assert.match(stdout, /✓ environment .*\n(○ \w+ +not started\n){2}✓ comments.*\n○ set/);
});

test("with several files, a place names its own", async () => {
  const files = { "a.js": script, "b.html": "<p>\n<script>\nmissing();</script>" };
  assert.deepEqual((await check(files)).mishaps[0].place, { line: 3, file: "b.html" });
  assert.match(report(reader("06-exercise-file.js")).stderr, /chapter's code before it/);
  const both = report(reader("00-control.js"), reader("06-exercise-file.js"), "--only", "arrays");
  assert.equal(both.states, "p");
  assert.equal(report(reader("06-page.html")).failure.program, "7");

  const parser = `${before("const forms")}export { parse };`;
  const main = `import { parse } from "./parser.js";\n${script.slice(script.indexOf("const forms"))}`;
  assert.equal(
    (await check({ "main.js": main, "parser.js": parser }, { only: "forms" })).states,
    "p",
  );
  file("typed/parser.ts", `let unused: number;${parser}`);
  assert.equal(report(file("typed/main.ts", main), ...early).states, "pppp");
});

test("a program runs on the reader's interpreter, streams its lines, and can be stopped", async () => {
  const { subject } = await open({ "a.js": script, "b.js": "\ntopScope.oops = () => null.a;" });
  const lines = [];
  const { ending } = await subject.run("do(print(1), oops())", (more) => lines.push(...more));
  assert.deepEqual(
    [lines, ending.name, ending.place],
    [["1"], "TypeError", { line: 2, file: "b.js" }],
  );

  let [messages, count] = [0, 0];
  const flood = "do(define(i, 0), while(<(i, 50000), print(define(i, +(i, 1)))))";
  await subject.run(flood, (more, dropped) => {
    messages++;
    count += more.length + dropped;
  });
  assert.ok(count === 50000 && messages < 10000, `${count} lines in ${messages} messages`);
  const endless = subject.run("do(print(1), while(true, 1))", () => subject.close());
  await assert.rejects(endless, /stopped/);
});

test("own cases form a last section", () => {
  const unless = "forms.unless = ([test, a, b], scope) => forms.if([test, b, a], scope);";
  const notes = file(
    "notes.md",
    [
      '```egg\n#| output: no\nunless(true, print(1), print("no"))\n```',
      '```egg\n#| setup: define(a, 2)\n#| check: b => 2\n#| check: unless(false, "a", 1) => "a"',
      "#| check: unless(true, 1, ghost) => ReferenceError\ndefine(b, a) # the same\n```",
    ].join("\n"),
  );
  const own = (source, ...cases) =>
    report(file("own.js", source), "--only", "arrays", "--cases", ...cases).results.at(-1);
  assert.deepEqual(own(script + unless, notes), {
    section: "own",
    state: "passed",
    passed: 4,
    total: 4,
  });
  const lacking = own(script, notes);
  assert.deepEqual([lacking.findings.length, lacking.waiting, lacking.failure.file], [1, 1, notes]);
  const wrong = own(script, file("sum.egg", "#| check: 1 => 1\n#| check: +(1, 1) => 3\n"));
  assert.deepEqual([wrong.passed, wrong.failure.line, wrong.failure.actual], [1, 2, "gives 2"]);

  for (const [text, message] of [
    ["print(1)", /bad.egg:1: .*no program/],
    ["#| output: 1\n#| check: 1\nprint(1)", /bad.egg:2: /],
  ]) {
    const { status, stderr } = egg(["verify", "own.js", "--cases", file("bad.egg", text)]);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
  const command = [process.execPath, file("own.cjs", asCommand(script + unless))];
  const { results } = report("--only", "comments", "--cases", notes, "--", ...command);
  assert.equal(results.at(-1).state, "passed");
});

test("Egg's error may be worded as JavaScript's is", async () => {
  for (const message of ['node.name + " is not defined"', '"scope is not defined"']) {
    const source = edited(`let nope;\n${script}`, /`\S+ is unbound`/, message);
    assert.equal((await check(source, { only: "evaluation" })).states, "p", message);
  }
});

test("a line that every run logs is not printed, even where print is out of reach", async () => {
  const source = `exports.run = (() => { ${script}
    return (text) => { console.log("starting"); return run(text); };
  })();`;
  assert.equal((await check(source, { only: "evaluation" })).states, "p");
});
