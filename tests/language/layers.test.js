import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

/** Each layer, and those that lie just before it. */
const layers = {
  support: [],
  syntax: ["support"],
  names: ["syntax"],
  check: ["names"],
  javascript: ["names"],
  values: ["syntax"],
  bytecode: ["names", "values"],
  runtime: ["bytecode"],
  trace: ["runtime"],
  api: ["check", "javascript", "trace"],
};

const visibleFrom = (layer) => [layer, ...layers[layer].flatMap(visibleFrom)];

function filesOf(layer) {
  const names = readdirSync(`core/${layer}`).filter((name) => /\.[ch]$/.test(name));
  return names.map((name) => [`${layer}/${name}`, readFileSync(`core/${layer}/${name}`, "utf8")]);
}

test("the core is its public header and its layers", () => {
  assert.deepEqual(readdirSync("core").sort(), [...Object.keys(layers), "egg.h"].sort());
});

for (const layer of Object.keys(layers)) {
  test(`${layer} includes only the layers before it`, () => {
    for (const [path, text] of filesOf(layer)) {
      for (const [, folder] of text.matchAll(/^#include "([^"/]+)\//gm)) {
        assert.ok(visibleFrom(layer).includes(folder), `${path} includes ${folder}/`);
      }
    }
  });

  test(`every file of ${layer} opens with a comment`, () => {
    for (const [path, text] of filesOf(layer)) assert.ok(text.startsWith("// "), path);
  });

  if (layer === "api") continue;
  test(`${layer} knows nothing of an Egg, nor of the public functions`, () => {
    for (const [path, text] of filesOf(layer)) {
      const found = text.replace(/\/\/.*/g, "").match(/\bEgg \*|\begg_\w+\(/);
      assert.equal(found?.[0], undefined, path);
    }
  });
}
