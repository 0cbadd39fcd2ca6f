import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { importSource } from "../../web/build/bundle.js";
import { egg } from "../support/egg.js";

const { treeFigure } = await importSource("wasm/figures/tree-figure.ts");
const { palettes } = await importSource("wasm/figures/picture.ts");
const { figures } = await importSource("wasm/locales/en/figures.ts");
await initWasm(readFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm"));

const draw = (source, options = {}) => treeFigure(egg.outline(source), options, figures);
const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);

test("a terminal's drawing has a line for each node", () => {
  assert.equal(
    draw('if(f(1)(x), g(), "a  b")', { format: "text" }),
    `if
├── apply
│   ├── operator: f
│   │   └── 1
│   └── x
├── g()
└── "a  b"
`,
  );
  assert.equal(
    draw("+(a, 1)", { format: "text", literal: true }),
    "apply\n├── operator: +\n├── args[0]: a\n└── args[1]: 1\n",
  );
});

test("no text commands a terminal, or reorders or breaks its line", () => {
  assert.equal(draw('"\x1b[2J\x9b\u202e\n"', { format: "text" }), '"␛[2J\ufffd\ufffd↵"\n');
});

test("the indentation of a deep tree stops growing", () => {
  const lines = draw(`${"f(".repeat(200)}1${")".repeat(200)}`, { format: "text" }).split("\n");
  assert.equal(lines.length, 202);
  assert.ok(lines.every((line) => line.length < 170));
});

test("an SVG is well formed whatever the text, which stays text, in the title too", () => {
  const svg = draw('f("</text><script>&", a\0\ud800\uffff, "]]>  x")');
  assert.deepEqual(textsOf(svg), [
    "f",
    "&quot;&lt;/text&gt;&lt;script&gt;&amp;&quot;",
    "a␀\ufffd\ufffd",
    "&quot;]]&gt;  x&quot;",
  ]);
  assert.match(svg, /<title>Syntax tree of f\(&quot;&lt;\/text&gt;[^<]*<\/title>/);
  assert.ok(new Resvg(svg).width > 100);
});

test("each option changes the picture as it says", () => {
  const source = "+(1, 2, 3, 4, 5, 6)";
  const [sideways, topDown] = [{}, { topDown: true }].map((how) => new Resvg(draw(source, how)));
  assert.ok(sideways.height > sideways.width && topDown.width > topDown.height);
  assert.deepEqual(textsOf(draw("f(1)", { literal: true })), [
    "apply",
    "f",
    "operator",
    "1",
    "args[0]",
  ]);
  const corner = (theme) =>
    Buffer.from(new Resvg(draw(source, { theme })).render().pixels.slice(0, 3)).toString("hex");
  assert.deepEqual([corner("light"), corner("dark")], ["fffdf8", "201d19"]);
});

test("the figures' colours are the page's", () => {
  const css = ["palette", "paper"]
    .map((name) => readFileSync(`web/shared/theme/${name}.css`, "utf8"))
    .join("");
  for (const [name, light] of Object.entries(palettes.light)) {
    const dark = palettes.dark[name];
    const value = light === dark ? light : `light-dark(${light}, ${dark})`;
    assert.ok(css.includes(`--egg-${name}: ${value};`), name);
  }
});
