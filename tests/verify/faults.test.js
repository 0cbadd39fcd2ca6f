import assert from "node:assert/strict";
import { test } from "node:test";
import { assertPasses, sections, verify } from "./support.js";
import { edited, faults, rareFaults, rightVariants, script } from "./variants.js";

for (const [section, planted] of Object.entries(faults)) {
  test(`faults are found in ${section}, and in no section before it`, () => {
    for (const [name, edits] of Object.entries(planted)) {
      const { passing, failure } = verify(edited(script, ...edits), "--through", section);
      assert.deepEqual(passing, sections.slice(0, sections.indexOf(section)), name);
      assert.notEqual(failure.expected, failure.actual, name);
      assert.doesNotMatch(failure.rule, /random/, name);
    }
  });
}

test("behind a bare run, a later section's fault is not blamed on an earlier one", () => {
  for (const name of ["the top scope inherits from Object", "print gives nothing"]) {
    const hidden = `exports.run = (() => { ${edited(script, ...faults.environment[name])}; return run; })();`;
    assert.deepEqual(
      verify(hidden, "--through", "environment").passing,
      sections.slice(0, 3),
      name,
    );
  }
});

test("random programs find what the cases miss, and are shrunk", () => {
  const smallest = {
    parsing: '"\t"',
    forms: "do(0, 0, 0, 0, 0, 1)",
    arrays: "element(array(0, 0, 0, 1), 3)",
  };
  for (const [section, edits] of Object.entries(rareFaults)) {
    const { passing, failure } = verify(edited(script, ...edits), "--through", section);
    assert.deepEqual(passing, sections.slice(0, sections.indexOf(section)));
    assert.match(failure.rule, /random/);
    assert.ok(failure.program.length <= smallest[section].length, failure.program);
  }
});

test("what the chapter leaves open is not held against an interpreter", async (t) => {
  for (const [name, edits] of Object.entries(rightVariants)) {
    await t.test(name, () => assertPasses(verify(edited(script, ...edits))));
  }
});
