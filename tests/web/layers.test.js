import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { bundle } from "../../web/build/bundle.js";

/** Each layer sees only those before it. Each folder of `panes` and `pages` is a part of its own. */
const layers = ["locales", "shared", "runner", "panes", "workbench", "element", "pages"];

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /(?<!\.d)\.(ts|css)$/.test(name))
    .map((name) => join(folder, name));

/** The project's own files that a file imports, and whether it takes only types from each. */
function importsOf(file) {
  const pattern =
    /(?:^(?:import|export)( type)?\b[^;]*? from |import\(|^@?import )"(\.[^"]*|egg:text\/[^"]*)"/gm;
  return [...readFileSync(file, "utf8").matchAll(pattern)].map(([, type, path]) => ({
    path: path.startsWith(".") ? join(dirname(file), path).replace(/\.js$/, ".ts") : path.slice(9),
    isForTypes: type !== undefined,
  }));
}

const layerOf = (path) => (path.startsWith("web/") ? layers.indexOf(path.split("/")[1]) : -1);
const partOf = (path) => path.split("/").slice(0, 3).join("/");
const files = layers.flatMap((layer) => filesIn(`web/${layer}`));

/** A circle in the graph, as the list of its nodes, if there is one. */
function circleIn(edges) {
  const cleared = new Set();
  function visit(node, path) {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const [from, to] of edges) {
      const found = from === node && to !== node && visit(to, [...path, node]);
      if (found) return found;
    }
    cleared.add(node);
  }
  return edges.map(([from]) => visit(from, [])).find(Boolean);
}

const edgesWhere = (counts) =>
  files.flatMap((file) =>
    importsOf(file)
      .filter(counts)
      .map(({ path }) => [file, path]),
  );
const edges = edgesWhere(() => true);

test("the page is its layers and its build", () => {
  const folders = readdirSync("web", { withFileTypes: true }).filter((it) => it.isDirectory());
  assert.deepEqual(folders.map(({ name }) => name).sort(), [...layers, "build"].sort());
  assert.ok(edges.length > files.length);
});

test("a layer imports only those before it", () => {
  // Texts are fetched as every part of the site is.
  const isTextLoading = ([from, to]) =>
    dirname(from) === "web/locales" && to.startsWith("web/shared/");
  const upward = edges.filter(([from, to]) => layerOf(to) > layerOf(from));
  assert.deepEqual(
    upward.filter((edge) => !isTextLoading(edge)),
    [],
  );
});

test("no page imports from another", () => {
  const betweenPages = edges.filter((edge) => edge.every((path) => path.startsWith("web/pages/")));
  assert.deepEqual(
    betweenPages.filter(([from, to]) => partOf(from) !== partOf(to)),
    [],
  );
});

test("no panes import each other in a circle, and no modules run in one", () => {
  const betweenPanes = edges.filter((edge) => edge.every((path) => path.startsWith("web/panes/")));
  assert.equal(circleIn(betweenPanes.map((edge) => edge.map(partOf))), undefined);
  assert.equal(circleIn(edgesWhere(({ isForTypes }) => !isForTypes)), undefined);
});

test("what runs without a page imports nothing of it", () => {
  const fromPage = filesIn("wasm")
    .flatMap(importsOf)
    .filter(({ path }) => path.startsWith("web/"));
  assert.deepEqual(fromPage, []);
});

test("the playground's editor waits for no pane that needs the engine, and CodeMirror comes once", async () => {
  const inputsOf = async (entry) => {
    const { metafile } = await bundle({ entryPoints: [entry], write: false });
    return Object.keys(Object.values(metafile.outputs)[0].inputs).join("\n");
  };
  const needsEngine = /panes\/(tree|stepper|console)|library\/egg\.ts/;
  assert.doesNotMatch(await inputsOf("web/pages/playground/playground.ts"), needsEngine);
  assert.doesNotMatch(await inputsOf("web/pages/playground/workbench.ts"), /@codemirror|@lezer/);
});
