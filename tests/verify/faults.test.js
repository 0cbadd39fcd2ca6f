import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "./in-process.js";
import { assertPasses, sections, verify } from "./support.js";
import { edited, faults, rareFaults, rightVariants, script } from "./variants.js";

for (const [section, planted] of Object.entries(faults)) {
  test(`each fault in ${section} gives one finding, and gives it there`, async () => {
    for (const [name, edits] of Object.entries(planted)) {
      const { states, found } = await check(edited(script, ...edits));
      assert.match(states, new RegExp(`^p{${sections.indexOf(section)}}f[pw]*$`), name);
      assert.equal(found.length, 1, `${name}: ${found}`);
      assert.doesNotMatch(found[0], /random/, name);
    }
  });
}

const withFaults = (...list) => edited(script, ...list.flatMap(([at, name]) => faults[at][name]));

test("a finding stands under the rule that is broken, and hides no other cause", async () => {
  const { found, states } = await check(
    withFaults(
      ["parsing", "a number may have a fraction"],
      ["forms", "an empty do gives nothing"],
      ["forms", "while gives nothing"],
      ["forms", "if takes JavaScript's truth"],
      ["environment", "print quotes strings"],
      ["functions", "surplus arguments are dropped"],
      ["set", "set looks only one scope out"],
    ),
  );
  assert.deepEqual(found, [
    "parsing signs",
    ...["forms do", "forms truth", "forms while"],
    ...["environment print", "functions arity", "set setReaches"],
  ]);
  assert.equal(states, "fpfffppf");
});

test("a word that cannot be looked up is no tick for evaluation", async () => {
  for (const edits of [
    ["return scope[node.name];", ""],
    ["!(node.name in scope)", "!Object.hasOwn(scope, node.name)"],
  ]) {
    const source = edited(script, ...edits);
    const bare = `exports.run = (() => { ${source}; return run; })();`;
    const whole = await check(source, { through: "forms" });
    assert.deepEqual([whole.states, whole.found], ["pfw", ["evaluation lookup"]]);
    assert.notEqual((await check(bare, { through: "evaluation" })).states[1], "p");
  }
});

test("a parser that drops all white space has one finding", async () => {
  const source = edited(script, "rest = source", 'rest = source.replace(/#.*|\\s/g, "")');
  assert.deepEqual((await check(source, { only: "parsing" })).found, ["parsing strings"]);
});

test("strings in single quotes hide no finding in comments", async () => {
  const source = edited(
    withFaults(["comments", "comments are cut out of strings"]),
    'take(/^"([^"]*)"/)',
    `take(/^"([^"]*)"/) ?? take(/^'([^']*)'/)`,
  );
  const { found } = await check(source, { through: "comments" });
  assert.deepEqual(found, ["parsing words", "comments hashInString"]);
});

test("an earlier finding does not turn the random programs off", async () => {
  const source = edited(
    withFaults(["functions", "surplus arguments are dropped"]),
    ...rareFaults.arrays,
  );
  assert.deepEqual((await check(source, { through: "arrays" })).found, [
    "functions arity",
    "arrays random",
  ]);
});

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
