// The examples of docs/embedding.md, under the policy that it gives; and the package's entry.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { build } from "esbuild";
import { marked } from "marked";
import { examplesOf } from "../support/manual.js";
import { CellHandle, useCells } from "./support/cell.js";

const { open, openCell } = useCells();

const manual = readFileSync("docs/embedding.md", "utf8");
const fences = (kind) => examplesOf("docs/embedding.md", kind);
const headers = { "content-security-policy": fences("csp")[0].trim() };

/** Lists in `violations` all that the policy refuses. */
function watchPolicy(page) {
  return page.evaluateOnNewDocument(() => {
    globalThis.violations = [];
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
      if (!blockedURI.endsWith("favicon.ico")) globalThis.violations.push(effectiveDirective);
    });
  });
}

test("the HTML examples run", async (t) => {
  const outputs = [];
  for (const example of fences("html")) {
    const script = example.includes("egg-playground.js") ? "" : undefined;
    const page = await open(t, example.replace("egg/", ""), { script, headers });
    await page.waitForSelector("egg-playground");
    const results = await page.$$eval("egg-playground", (cells) =>
      Promise.all(cells.map((cell) => cell.run())),
    );
    outputs.push(results.flatMap(({ output }) => output));
  }
  assert.deepEqual(outputs, [["24"], ["<b>ham &amp; eggs</b>"], ["21"], ["42"]]);
});

test("the Markdown examples run", async (t) => {
  const [, first] = manual.match(/^````markdown\n(.*?)^````/ms);
  const [options] = manual.match(/^```egg\n#\|.*?^```/ms);
  const body = marked.parse(`${first.replace("egg/", "")}\n${options}`);
  const cell = await openCell(t, body, { script: "", headers });
  assert.deepEqual((await cell.run()).lines, ["eggs: 36"]);
  const exercise = await CellHandle.live(cell.page, "egg-playground + egg-playground");
  for (const name of ["Hint", "Solution", "Use this solution"]) await exercise.press(name);
  assert.deepEqual(await exercise.texts("[part=hints] code"), ["double"]);
  const { passed, checks } = await exercise.call();
  assert.deepEqual([passed, checks.length], [true, 2]);
});

test("every pane and the exercise work under the policy, with no violation", async (t) => {
  const exercise = fences("html").at(-2).replace(">", ' panes="editor console tree stepper">');
  const cell = await openCell(t, exercise, { headers, prepare: watchPolicy });
  assert.equal((await cell.call()).passed, false);
  for (const name of [
    "Hint",
    "Solution",
    "Use this solution",
    "Format",
    "Literal",
    "JSON",
    "Compact",
    "Step",
    "Go to the end",
  ]) {
    await cell.press(name);
  }
  await cell.expectText(".console-line", /^42$/);
  assert.equal((await cell.call()).passed, true);
  const colour = (host) => getComputedStyle(host.shadowRoot.querySelector(".editor-form")).color;
  assert.equal(await cell.host.evaluate(colour), "rgb(154, 63, 11)");
  assert.deepEqual(await cell.page.evaluate(() => globalThis.violations), []);
});

test("the script and the style sheet do what they say, and each name is real", async (t) => {
  const exercise = fences("html").at(-2);
  const cell = await openCell(t, exercise, { head: `<style>${fences("css")[0]}</style>` });
  const output = await cell.page.evaluate(
    `(async () => { ${fences("js").at(-1)}\nreturn output; })()`,
  );
  assert.deepEqual(output, ["42"]);
  const backgrounds = (host) =>
    ["run", "toolbar"].map(
      (part) => getComputedStyle(host.shadowRoot.querySelector(`[part=${part}]`)).backgroundColor,
    );
  assert.deepEqual(await cell.host.evaluate(backgrounds), [
    "rgb(143, 211, 255)",
    "rgb(238, 238, 255)",
  ]);

  const { parts, rules } = await cell.host.evaluate(({ shadowRoot }) => ({
    parts: [...shadowRoot.querySelectorAll("[part]")].map((node) => node.part.value),
    rules: shadowRoot.adoptedStyleSheets
      .flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText))
      .join(),
  }));
  const listed = manual.match(/^\| Parts .*/m)[0].match(/(?<=`)\w+(?=`)/g);
  assert.deepEqual(parts.sort(), listed.sort());
  for (const name of manual.match(/--egg-[\w-]+/g))
    assert.match(rules, new RegExp(`var\\(\\s*${name}[,)]`));
});

test("the package's element needs no set-up behind a bundler, and is harmless in Node", async (t) => {
  await import("../../dist/lib/element.js");
  const { outputFiles } = await build({
    stdin: { contents: 'import "./dist/lib/element.js"', resolveDir: "." },
    bundle: true,
    keepNames: true,
    target: "es2020",
    write: false,
  });
  const body = '<egg-playground>print(1)</egg-playground><pre class="language-egg">2</pre>';
  const page = await open(t, body, {
    script: "app.js",
    files: { "app.js": outputFiles[0].text },
    headers,
  });
  assert.deepEqual((await (await CellHandle.live(page)).run()).lines, ["1"]);
  const block = await CellHandle.live(page, ":has(> pre)");
  await block.host.evaluate((host) => host.setAttribute("lang", "es"));
  assert.equal((await block.run("Ejecutar")).value, "2");
});
