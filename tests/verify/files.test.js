import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, file, read } from "../cli/support.js";
import { assertPasses, report, sections, verify } from "./support.js";
import { asModule, before, edited, faults, script, withoutExercises } from "./variants.js";

const lineOf = (source, text) => source.slice(0, source.indexOf(text)).split("\n").length;
/** For what does not depend on the later sections. */
const early = ["--through", "environment"];

test("an unfinished interpreter passes the sections that it has reached", () => {
  assert.deepEqual(verify(withoutExercises).passing, sections.slice(0, 5));
  assertPasses(verify(withoutExercises, "--through", "functions"), sections.slice(0, 5));
  const onlySet = withoutExercises + script.slice(script.indexOf("forms.set ="));
  assert.deepEqual(verify(onlySet).passing, [...sections.slice(0, 5), "set"]);
  assert.deepEqual(verify(before("forms.if ="), ...early).passing, sections.slice(0, 2));
  const { passing, failure } = verify(before("const topScope"), ...early);
  assert.deepEqual(passing, sections.slice(0, 3));
  assert.match(failure.actual, /no run/);
});

test("a file with only a parser is judged on that", () => {
  const parser = withoutExercises.slice(0, withoutExercises.indexOf("const forms"));
  assertPasses(verify(parser), ["parsing"]);
  assertPasses(verify(before("const forms")), ["parsing", "comments"]);
  assert.match(verify(parser).stderr, /only its parser/);
});

test("it takes a file as readers have it", async (t) => {
  const examples = `
    let tree = parse("if(true, 1, 2)")
    console.log(evaluate(tree, topScope))
    run("print(1)"); run("set(unbound, 1)")
    function gapLength(text) { return /^(\\s|#.*)*/.exec(text)[0].length }`;
  const shapes = {
    "a script with examples": `#!/usr/bin/env node\n${script}${examples}`,
    "a module with examples": `import fs from "node:fs"\n${asModule}${examples}\nawait import.meta.url`,
    "exported declarations": edited(
      script,
      "function parse",
      "export function parse",
      "function run",
      "export default function run",
      "const topScope",
      "export const topScope",
    ),
    "CommonJS behind a function": `"use strict"; module.exports = (() => { ${script}; return { parse, run }; })();`,
    "an object": `const Egg = (() => { ${script}; return { parse, evaluate, topScope }; })();`,
    "no run": edited(script, /function run[^}]*}/, ""),
    "only run": `exports.run = (() => { ${script}; return run; })();`,
    "a command line of its own": `${script}
      const name = process.argv[2];
      if (!name) process.exit(1);
      const text = require("fs").readFileSync(name, "utf8");
      run(text);`,
    "the second edition's names": edited(
      script,
      /topScope/g,
      "topEnv",
      "run(source) {",
      'run(...lines) { const source = lines.join("\\n");',
    ),
    "Spanish names": edited(
      script,
      /\bparse\b/g,
      "analizar",
      /\btype\b/g,
      "tipo",
      /"value"/g,
      '"valor"',
      /\bvalue\b/g,
      "valor",
      /"word"/g,
      '"palabra"',
      '"apply"',
      '"aplicar"',
      /\bname\b/g,
      "nombre",
      /\boperator\b/g,
      "operador",
      /\bargs\b/g,
      "argumentos",
    ),
    "UTF-16 with CRLF": Buffer.from(`\ufeff${script.replaceAll("\n", "\r\n")}`, "utf16le"),
  };
  for (const [name, source] of Object.entries(shapes)) {
    await t.test(name, () => assertPasses(verify(source, ...early), sections.slice(0, 4)));
  }
});

test("it follows imports of the reader's other files, in a cycle too", () => {
  const parser = `import "./main.mjs";\n${before("const forms")}export { parse };`;
  file("split/parser.mjs", parser);
  const rest = script.slice(script.indexOf("const forms"));
  const main = file("split/main.mjs", `import { parse } from "./parser.mjs";\n${rest}`);
  assertPasses(report(main));
  file("split/parser.mjs", `\n\n)${parser}`);
  assert.match(report(main).failure.message, /line 3 of .*parser\.mjs/);
});

test("an example is run once, and not for every case", () => {
  const counted = edited(
    script,
    "let rest",
    'if (source === "+(404, 1)") require("fs").appendFileSync("runs", "+"); let rest',
  );
  verify(`${counted}\nrun("+(404, 1)");`, "--through", "parsing");
  assert.equal(read("runs", "utf8"), "+");
});

test("it imports a package that is an ES module", () => {
  file("node_modules/halves/package.json", '{ "type": "module", "main": "index.js" }');
  file("node_modules/halves/index.js", "export const divide = await ((a, b) => a / b);");
  const source = `import { divide } from "halves";\n${edited(script, "(a, b) => a / b", "divide")}`;
  assertPasses(verify(source, ...early), sections.slice(0, 4));
});

test("what does not load gets a message with its line", () => {
  for (const [slip, message] of [
    ["let let = 1;", /syntax error/],
    ["missing.if = () => 1;", /ReferenceError: missing is not defined/],
    ['require("./absent.js");', /Cannot find module/],
    ['throw "text";', /"text"/],
    ["for (;;);", /never got past/],
  ]) {
    const source = edited(script, "const forms", `${slip}\nconst forms`);
    const { failure, passing } = verify(source);
    assert.deepEqual([passing, failure.line], [[], lineOf(source, slip)]);
    assert.match(failure.message, message);
  }
  assert.match(verify("const x = 1;").failure.message, /no function `parse`/);
});

test("a run that calls a renamed parse is shown its line", () => {
  const source = `${edited(script, "function parse", "function analizar")}\nrun("1");`;
  const { passing, failure, stderr } = verify(source, ...early);
  assert.deepEqual(passing, sections.slice(0, 3));
  const line = lineOf(source, "evaluate(parse(");
  assert.equal(failure.actual, `throws ReferenceError: parse is not defined (line ${line})`);
  assert.match(stderr, /example at line \d+ threw.*parse is not defined/);
});

test("an endless loop fails its own case, even if an example meets it first", () => {
  const endless = edited(
    script,
    "const form =",
    "while (node.operator.value === 'a'); const form =",
  );
  const { results, failure, stderr } = verify(`${endless}\nrun('"a"()');`, ...early);
  assert.deepEqual(
    results.map(({ passed, total }) => total - passed),
    [0, 1, 0, 0],
  );
  assert.deepEqual(
    [failure.program, failure.actual],
    ['"a"()', "does not end within the time limit"],
  );
  assert.match(stderr, /did not end/);
});

test("the report shows the rule, the program, and both results", () => {
  const name = file("truth.js", edited(script, ...faults.forms["if takes JavaScript's truth"]));
  const { status, stdout } = egg(["verify", name, "--through", "forms"]);
  assert.equal(status, 1);
  assert.match(
    stdout,
    /^✓ parsing +(\d+)\/\1\n.*\n✗ forms .*\n.*just one value.*\n +Program +if\(0, 1, 2\)\n +Expected +gives 1\n +Yours +gives 2\n.*2 of 3/,
  );
  assert.match(egg(["verify", name, "--locale=es", "--through=forms"]).stdout, /Esperado +da 1/);
});
