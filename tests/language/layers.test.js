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
  const names = readdirSync(`core/${layer}`, { recursive: true }).filter((name) =>
    /\.[ch]$/.test(name),
  );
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

/** The parts of `check`, each of which may use those before it. Its own files come last. */
const checkParts = ["editor", "diagnostics", "repair", "hints", ""];
const rankOf = (path) => checkParts.indexOf(path.split("/").slice(1, -1).join("/"));
const moduleOf = (path) => path.replace(/\.[ch]$/, "");

/** For each module of `check`, those that it includes or whose functions it names. */
function usesInCheck() {
  const files = filesOf("check").map(([path, text]) => [path, text.replace(/\/\/.*/g, "")]);
  const homes = new Map(
    files.flatMap(([path, text]) =>
      [...text.matchAll(/^(?!static)\w[\w *]*?(\w+)\([^;{]*\{/gm)].map(([, name]) => [name, path]),
    ),
  );
  const uses = new Map(files.map(([path]) => [moduleOf(path), new Set()]));
  for (const [path, text] of files) {
    const included = [...text.matchAll(/^#include "(check\/.*)"/gm)].map(([, header]) => header);
    // A header that declares a function does not call it.
    const words = text.replace(/^\w[^;{]*\);$|"(\\.|[^"\\\n])*"/gm, "").match(/\w+/g);
    for (const used of [...included, ...words.flatMap((word) => homes.get(word) ?? [])]) {
      if (moduleOf(used) !== moduleOf(path)) uses.get(moduleOf(path)).add(moduleOf(used));
    }
  }
  return uses;
}

test("each part of check includes and calls only the parts before it", () => {
  const uses = usesInCheck();
  assert.ok(uses.get("check/hints/failures").has("check/hints/unbound"), "calls are seen");
  for (const [user, used] of uses) {
    assert.notEqual(rankOf(user), -1, user);
    for (const other of used) assert.ok(rankOf(other) <= rankOf(user), `${user} uses ${other}`);
  }
});

test("no modules of check use each other in a circle", () => {
  const uses = usesInCheck();
  const cleared = new Set();
  const visit = (name, path) => {
    assert.ok(!path.includes(name), [...path, name].join(" → "));
    if (!cleared.has(name)) for (const used of uses.get(name)) visit(used, [...path, name]);
    cleared.add(name);
  };
  for (const name of uses.keys()) visit(name, []);
});
