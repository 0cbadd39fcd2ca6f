import assert from "node:assert/strict";
import { test } from "node:test";
import { readCell } from "egg-playground";
import fc from "fast-check";
import { importSource } from "../../web/build/bundle.js";

const { readBlock } = await importSource("wasm/library/cells/cell.ts");
const { readFences } = await importSource("wasm/library/cells/markdown.ts");
const { withOptions, writeFence } = await importSource("wasm/library/cells/write.ts");

const mistakesOf = (text) =>
  readCell(text).mistakes.map((it) => `${it.line} ${it.code} ${it.name}`);

test("leading #| lines are options, and the rest is the program", () => {
  const cases = [
    ["1", [], "1"],
    ["\n  1\n", [], "\n  1\n"],
    ["# a\n#| b: c\n1", [], "# a\n#| b: c\n1"],
    ["#| a: b: c \n#|d\n  1", ["1 a=b: c", "2 d="], "  1"],
    ["\n\n  #| a: 1\r\n  #| b: 2", ["3 a=1", "4 b=2"], ""],
    ["#| s:\n#|   f(1,\n#|\n#|     2)\n#| t: x\n#|   y\n1", ["1 s=f(1,\n\n  2)", "5 t=x\ny"], "1"],
    ["#| s: |\n#|   1\n#|   2\n\n#| late\n", ["1 s=1\n2"], "\n#| late\n"],
    ["#| output: |2\n#|     *\n#|    ***\n1", ["1 output=  *\n ***"], "1"],
    ["#| output: |2\n1", ["1 output=|2"], "1"],
  ];
  for (const [text, options, source] of cases) {
    const cell = readCell(text);
    const found = cell.lines.map(({ line, name, value }) => `${line} ${name}=${value}`);
    assert.deepEqual([found, cell.source, cell.header + source], [options, source, text]);
  }
});

test("a check is split at the first arrow outside a string", () => {
  const parts = (check) =>
    readCell(`#| check: ${check}`).checks.flatMap((it) => [it.expression, it.expected]);
  assert.deepEqual(parts('f(" => ") => " => "'), ['f(" => ")', '" => "']);
  assert.deepEqual(parts("a=>b(1) => 2"), ["a=>b(1)", "2"]);
  assert.deepEqual(parts("f(1)=>2"), ["f(1)", "2"]);
  for (const broken of ["f(1)", "=> 2", "f(1) =>", 'f("=> 1']) assert.deepEqual(parts(broken), []);
});

test("options have their meaning, and the last right one counts", () => {
  const lines = [
    "extras",
    "readonly: off",
    "panes: [editor, tree]",
    "tree: literal top-down",
    "step: parse 12",
    "text-scale: 2",
    "text-scale: 1.5",
    "predict: value",
  ];
  const cell = readCell(lines.map((line) => `#| ${line}\n`).join(""));
  assert.deepEqual(cell.mistakes, []);
  assert.deepEqual(cell.options, {
    extras: true,
    readonly: false,
    panes: ["editor", "tree"],
    tree: ["literal", "top-down"],
    step: { mode: "parse", at: 12 },
    "text-scale": 1.5,
    predict: "value",
  });
  const inherited = [{ name: "autorun", value: "" }];
  assert.equal(readBlock("#| autorun: no\n1", inherited).options.autorun, false);
  assert.equal(readBlock("#| autorun: maybe\n1", inherited).options.autorun, true);
});

test("a wrong line is named with its place, and takes no effect", () => {
  for (const [line, code] of [
    ["readonly: maybe", "unknownValue"],
    ["panes: trees", "unknownValue"],
    ["predict: output value", "unknownValue"],
    ["step: -1", "unknownValue"],
    ["text-scale: 9", "unknownValue"],
    ["constructor: 1", "unknownOption"],
    ["hidden-check: f(1)", "badCheck"],
  ]) {
    const text = `#| hint: a\n#| ${line}\n1`;
    assert.deepEqual(mistakesOf(text), [`2 ${code} ${line.split(":")[0]}`]);
    assert.deepEqual([readCell(text).options, readCell(text).checks], [{}, []]);
  }
  assert.deepEqual(mistakesOf("#| output: 1\n#| output: 2\n#| solution: 1\n#| solution: 1"), [
    "2 repeatedPart output",
    "4 repeatedPart solution",
  ]);
  const [{ message }] = readCell("#| readonly: maybe", { locale: "es" }).mistakes;
  assert.match(message, /readonly no admite el valor "maybe"/);
});

test("options that do not open the cell are named, but not other comments or a string's lines", () => {
  const misplaced = "#| solution:\n#|   a: 1\n#| hint: b\n1";
  assert.deepEqual(mistakesOf(`# Title\n${misplaced}`), ["2 misplacedOption solution"]);
  assert.deepEqual(mistakesOf(`#| id: a\n\n${misplaced}`), ["3 misplacedOption solution"]);
  assert.deepEqual(mistakesOf('print("#") # "\n#| extras'), ["2 misplacedOption extras"]);
  assert.deepEqual(mistakesOf('print("\n#| output: 1\n")\n#| a | b |\n#| note'), []);
});

test("what is written reads back the same", () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
  const value = text("a", " ", "\n", "|", "2", ":", "\t", "#|");
  fc.assert(
    fc.property(value, (output) => {
      const cell = readCell(withOptions("#| output: old\n#|   er\n#| id: a\n1", { output }));
      assert.deepEqual(
        [cell.checks.map((it) => it.expected), cell.options, cell.source],
        [[output.trimEnd()], { id: "a" }, "1"],
      );
    }),
    { numRuns: 3000, seed: 1 },
  );
  fc.assert(
    fc.property(text(" ", "\t"), text("a", " ", "\t", "\n", "\n  ", "```"), (margin, string) => {
      const program = `${margin}print("${string}")`;
      const [fence, second] = readFences(writeFence(program));
      assert.deepEqual([readBlock(fence.text).source.trimEnd(), second], [program, undefined]);
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test("fences are found as Markdown finds them", () => {
  const found = (lines, name) =>
    readFences(lines.join("\n"), name).map(({ line, text }) => `${line}:${text.trim()}`);
  const fence = (info, text, margin = "") =>
    [`\`\`\`${info}`, text, "```"].map((line) => margin + line);
  for (const info of ["egg", "{egg}", "{.egg}", "{#a .egg}", 'egg title="a"', "egg{1}", "Egg"]) {
    assert.deepEqual(found(["Text", ...fence(info, "1")]), ["3:1"], info);
  }
  for (const info of ["", "js", "eggplant", "egg-output", 'js title="a.egg"']) {
    assert.deepEqual(found(fence(info, "1")), [], info);
  }
  assert.deepEqual(found(["````markdown", ...fence("egg", "1"), "````"]), []);
  assert.deepEqual(found(["<!--", ...fence("egg", "1"), "-->"]), []);
  assert.deepEqual(found(["- a", "", ...fence("egg", "1", "  "), ...fence("egg", "2", "> ")]), [
    "4:1",
    "7:2",
  ]);
  assert.deepEqual(found(["~~~egg\r", "1\r", "~~~"]), ["2:1"]);
  const indented = fence("egg", "1", "    ");
  assert.deepEqual(found(["Text", "", ...indented]), []);
  assert.deepEqual(found(['!!! note "A"', ...indented, "", ...fence("egg", "2")]), ["3:1", "7:2"]);
  assert.deepEqual(found(["<Tab>", ...indented, "</Tab>"], "a.mdx"), ["3:1"]);
  assert.deepEqual(found(["<Tab>", "", ...indented, "</Tab>"], "a.mdx"), ["4:1"]);
  assert.deepEqual(found(["<Tab>", ...fence("egg", "1"), "</Tab>"], "a.mdx"), ["3:1"]);
});
