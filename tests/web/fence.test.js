import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";

const { parseCheck, parseFence } = await importSource("web/element/fence.ts");

test("leading #| lines are options, and the rest is the program", () => {
  const cases = [
    ["1", [], "1"],
    ["\n  1\n", [], "\n  1\n"],
    ["# a\n#| b: c\n1", [], "# a\n#| b: c\n1"],
    ["#| a: b: c \n#|d\n  1", ["a=b: c", "d="], "  1"],
    ["#| a: 1", ["a=1"], ""],
    ["#| s:\n#|   f(1,\n#|\n#|     2)\n#| t: x\n#|   y\n1", ["s=f(1,\n\n  2)", "t=x\ny"], "1"],
    ["#| s: |\n#|   1\n#|   2\n\n#| late\n", ["s=1\n2"], "\n#| late\n"],
  ];
  for (const [text, options, source] of cases) {
    const fence = parseFence(text);
    const found = fence.options.map(({ name, value }) => `${name}=${value}`);
    assert.deepEqual([found, fence.source], [options, source], text);
  }
});

test("a check is split at the first arrow outside a string", () => {
  const parts = (check) => Object.values(parseCheck(check) ?? {});
  assert.deepEqual(parts('f(" => ") => " => "'), ['f(" => ")', '" => "']);
  assert.deepEqual(parts("a=>b(1) => 2"), ["a=>b(1)", "2"]);
  assert.deepEqual(parts("f(1)=>2"), ["f(1)", "2"]);
  for (const broken of ["f(1)", "=> 2", "f(1) =>", 'f("=> 1']) assert.deepEqual(parts(broken), []);
});
