// The kinds of markup that site generators write. tests/hosts/ has the real ones.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { CellHandle, useCells } from "./support/cell.js";

const { open, openCell } = useCells();

const values = (page) => page.$$eval("egg-playground", (cells) => cells.map((cell) => cell.value));
const [light, dark] = ["rgb(255, 253, 248)", "rgb(32, 29, 25)"];

// biome-ignore lint/performance/useDomNodeTextContent: what is rendered is the point.
const visibleText = (page) => page.$eval("main", (main) => main.innerText.replace(/\s+/g, " "));

/** Collects what the page logs as errors. */
function watchErrors(page) {
  return page.evaluateOnNewDocument(() => {
    globalThis.errors = [];
    console.error = (message) => globalThis.errors.push(message);
  });
}

test("a block is read whatever names its language, numbers it or splits its lines", async (t) => {
  const program = 'f(\n1\n\n,"a\nb")';
  const lines = program.split("\n");
  const each = (write, between = "") => lines.map((line, at) => write(line, at + 1)).join(between);
  const numbers = each((_, number) => number, "\n");
  const blocks = [
    `<div class="highlight-egg"><div class="highlight"><pre>${program}</pre></div></div>`,
    `<pre class="egg">${program}</pre>`,
    `<pre><code class="egg">${program}</code></pre>`,
    `<pre data-language="egg">${program}</pre>`,
    `<pre lang="egg"><code class="lang-Egg">${program}</code></pre>`,
    `<div class="language-egg"><button>Copy</button><span>egg</span><pre>${program}</pre></div>`,
    `<pre class="egg">${each((line, number) => `<span class="linenos">${number}</span>${line}`, "\n")}</pre>`,
    `<pre class="egg">${each((line, number) => `<span><span style="user-select:none">${number}</span><span>${line}\n</span></span>`)}</pre>`,
    `<div class="language-egg"><table><tr><td><pre>${numbers}</pre><td><pre>${program}</pre></table></div>`,
    `<div class="highlight"><table><tr><td><pre>${numbers}</pre><td><pre class="egg">${program}</pre></table></div>`,
    `<pre class="egg"><code>${each((line) => `<div>${line || "<br>"}</div>`)}</code></pre>`,
    `<pre class="egg"><code>${each((line) => `<span class="code-line line-number">${line}</span>`)}</code></pre>`,
    `<pre class="egg"><code>${each((line) => `<span class="token-line"><span>${line}</span><br></span>`)}</code></pre>`,
    `<pre class="egg"><table>${each((line, number) => `<tr><td class="gutter">${number}<td>${line || " "}`)}</table></pre>`,
    `<pre><code class="egg">${program}</code><code class="egg fragment">${program}</code></pre>`,
    `<pre class="egg"><code>${program.replace("a", "<mark>a</mark>")}</code><button>Copy</button></pre>`,
    // Asciidoctor's callouts, with icons and without.
    `<pre class="egg">${program.replace("1", '1 <i class="conum" data-value="1"></i><b>(1)</b> <i class="conum"></i><b>(2)</b>')}</pre>`,
    `<pre class="egg">${program} # <b class="conum">(1)</b></pre>`,
    // What mdBook 0.5 writes for `egg` and `{egg}`, with its Copy button.
    `<pre><div class="buttons"><button class="clip-button"><i class="tooltiptext">Copied!</i></button></div><code class="language-egg hljs">${program}\n</code></pre>`,
    `<pre><code class="language-{egg}">${program}\n</code></pre>`,
    // What Quarto 1.9 writes for `{egg}`, and for a block with annotations.
    `<pre class="{egg}"><code>#| autorun: false\n${program}</code></pre>`,
    `<div class="code-copy-outer-scaffold"><div class="sourceCode"><pre class="sourceCode egg code-annotation-code"><code class="sourceCode">${each((line, number) => `<a class="code-annotation-anchor">${number}</a><span class="code-annotation-target"><a href="#${number}"></a>${line}</span>`, "\n")}<div class="code-annotation-gutter-bg"></div><div class="code-annotation-gutter"></div></code></pre></div><button class="code-copy-button">Copy</button></div>`,
  ];
  const page = await open(t, `${blocks.join("")}<p>Inline <code class="language-egg">x</code></p>`);
  assert.deepEqual(
    await values(page),
    blocks.map(() => program),
  );
  const visible = await visibleText(page);
  assert.equal(visible, "A chapter Inline x");
});

test("a fence inside the element is its program, and a search's mark is not", async (t) => {
  const fence = '<div class="language-egg"><span class="lang">egg</span><pre>1</pre></div>';
  const marked = '<pre>print("green <mark>ham</mark>")</pre>';
  const page = await open(t, `<egg-playground>${fence}</egg-playground><egg-playground>${marked}`);
  assert.deepEqual(await values(page), ["1", 'print("green <mark>ham</mark>")']);
  await page.goto(`${page.url()}?highlight=Ham`);
  assert.deepEqual(await values(page), ["1", 'print("green ham")']);
});

test("blocks in a shadow root become cells, also when its element is defined late", async (t) => {
  const page = await open(t, "<a-lesson></a-lesson>");
  await page.evaluate(() => {
    class Lesson extends HTMLElement {
      connectedCallback() {
        this.attachShadow({ mode: "open" }).innerHTML = '<pre class="egg">+(1, 2)</pre>';
      }
    }
    customElements.define("a-lesson", Lesson);
  });
  assert.equal(
    (await (await CellHandle.live(page, "a-lesson >>> egg-playground")).run()).value,
    "3",
  );
});

for (const tag of ["", "defer"]) {
  test(`an element that Markdown has put in a paragraph gets its parts back (${tag})`, async (t) => {
    const solution = "<egg-solution hidden><pre>print(2)</pre></egg-solution>";
    const page = await open(
      t,
      `<p><egg-playground><pre>print(1)</pre><egg-output>2</egg-output>${solution}</egg-playground></p>
       <p><egg-playground>print(3) ${solution}<egg-output>2</egg-output></egg-playground></p>
       <p><egg-playground></p>\n<pre class="egg">print(4)</pre>
       <p><egg-output>2</egg-output><br><egg-solution></p><pre>print(2)</pre><p></egg-solution></egg-playground></p>
       <pre>Not Egg</pre>`,
      { tag },
    );
    assert.deepEqual(await values(page), ["print(1)", "print(3)", "print(4)"]);
    assert.equal(await visibleText(page), "A chapter Not Egg");
    for (const host of await page.$$("egg-playground")) {
      const cell = await new CellHandle(page, host).wake();
      // If the script was late, the cell shows no more than its code until it is used.
      await cell.run();
      await cell.press("Solution");
      await cell.press("Use this solution");
      assert.equal((await cell.call()).passed, true);
    }
  });
}

test("an empty or mangled cell says so, with the remedy, here and in the console", async (t) => {
  const cells = {
    "": /no program.*egg fence/,
    "<em>(2, </em>(3, 4))": /Markdown has changed.*egg fence/,
    "print(“ham”)": /Markdown has changed/,
    "<pre>do(1,\n<p>2)</p></pre>": /Markdown has changed/,
    'print("<em>“ham”</em>")': /^$/,
  };
  const body = Object.keys(cells).map((code) => `<egg-playground>${code}</egg-playground>`);
  const page = await open(t, body.join(""), { prepare: watchErrors });
  for (const [at, host] of (await page.$$("egg-playground")).entries()) {
    const cell = await new CellHandle(page, host).wake();
    assert.match((await cell.texts(".workbench-notice p")).join(), Object.values(cells)[at]);
  }
  assert.equal(await page.evaluate(() => globalThis.errors.length), 4);
});

test("#| lines set options and are hidden; so do a block's wrappers, more weakly", async (t) => {
  const block = (text) => `<pre><code class="language-egg">${text}</code></pre>`;
  const page = await open(
    t,
    `<section data-session="s" data-readonly data-theme="dark"><p>Text</p>
       ${block("define(x, 7)")}
       ${block("#| readonly: false\n#| extras\n#| lang: es\n#| panes: [editor, tree, console]\n\n%(x, 4)")}
     </section>
     ${block("#| pane: tree\n#| autorun: maybe\n#| check: f(1)\n1\n#| not: leading")}`,
  );
  assert.deepEqual(await values(page), ["define(x, 7)", "%(x, 4)", "1\n#| not: leading"]);
  const [first, second, third] = await Promise.all(
    (await page.$$("egg-playground")).map((host) => new CellHandle(page, host).wake()),
  );
  assert.equal(await first.shows("[part=reset]"), false);
  assert.equal((await second.run("Ejecutar")).value, "3");
  assert.equal(await second.shows("[part=reset]"), true);
  await second.waitFor('[role="treeitem"]');
  assert.equal(await second.shows('[role="tree"]'), true);
  const notices = (await third.texts(".workbench-notice p")).join("\n");
  assert.match(notices, /no option "#\| pane".*\n.*autorun has no value "maybe".*\n.*is "f\(1\)"/);
});

test("a cell follows the background that is really behind it", async (t) => {
  const head = `<style>.night { background: #123 } .dusk main { background: oklch(0.2 0 0) }
    .card { background: rgb(255 255 255 / 90%) } .picture { background: linear-gradient(#000, #111); color: #eee }
    :has(input:checked) main { background: black }</style>`;
  const cell = await openCell(t, '<input type="checkbox"><div><pre class="egg">1</pre></div>', {
    head,
  });
  const shows = (colour) =>
    cell.page.waitForFunction(
      ({ shadowRoot }, wanted) =>
        getComputedStyle(shadowRoot.querySelector(".cell")).backgroundColor === wanted,
      {},
      cell.host,
      colour,
    );
  for (const [selector, name, colour] of [
    ["body", "night", dark],
    ["body", "", light],
    ["html", "dusk", dark],
    ["main > div", "card", light],
    ["main > div", "picture", dark],
    ["html, main > div", "", light],
  ]) {
    await cell.page.$$eval(
      selector,
      (all, className) => all.map((node) => Object.assign(node, { className })),
      name,
    );
    await shows(colour);
  }
  await cell.page.click("input");
  await shows(dark);
});

test("in a framework's page a cell waits for it, and moves none of its nodes", async (t) => {
  const again = '<script src="egg-playground.js"></script>';
  // The clock stands still, so that a slow machine cannot use up the cell's patience.
  const prepare = (page) => page.evaluateOnNewDocument("performance.now = () => 0");
  const page = await open(t, `${again}<div id="app"><pre class="egg">1</pre><p>After</p></div>`, {
    prepare,
  });
  assert.deepEqual(await values(page), []);
  await page.$eval("#app", (app) => {
    app.__vue_app__ = {};
    delete performance.now;
  });
  assert.equal((await (await CellHandle.live(page)).run()).value, "1");
  await page.$eval("#app > pre", (block) => Object.assign(block.firstChild, { data: "2" }));
  assert.deepEqual(await values(page), ["2"]);
  await page.$eval("#app", (app) => app.removeChild(app.querySelector(":scope > pre")));
  assert.deepEqual(await values(page), []);
});

test("data-book gives each program in a JavaScript block a folded cell, in the page's language", async (t) => {
  const block = (code) =>
    `<pre class="snippet" data-language="javascript"><a id="c"></a>${code}</pre>`;
  const blocks = [
    block(
      "function run(program) { return 1; }\n// run(`old`)\nlog('run(\"no\")'); run(`f($" +
        "{x})`);",
    ),
    block(
      '<span>run</span>(<span class="tok">`</span>\n<span>do(&lt;(1, 2),</span>\n   print("a\\\\b"))\n`);\n// → a\\b\n\nrun(`2`);',
    ),
    block('run("do(1,",\n    "   \\"x\\")");'),
  ];
  const html = `<!doctype html><meta charset="utf-8"><script src="egg-playground.js" data-book></script>
    <p>El huevo y los programas viven en una página.</p>${blocks.join("\n")}`;
  const page = await open(t, "", { files: { "chapter.html": html } });
  const cell = await CellHandle.find(page);
  assert.deepEqual(await values(page), ['do(<(1, 2),\n   print("a\\b"))', "2", 'do(1,\n   "x")']);
  const kept = await page.$$eval("body > pre", (all) => all.map((pre) => pre.checkVisibility()));
  assert.deepEqual(kept, [true, true, true]);
  const fetched = () =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .join();
  assert.equal(await cell.shows(".cell"), false);
  assert.doesNotMatch(await page.evaluate(fetched), /egg-runtime/);

  await page.locator("summary::-p-text(Explorar este programa)").click();
  assert.deepEqual((await cell.run("Ejecutar")).lines, ["a\\b"]);
  await cell.waitFor('[role="treeitem"]');
  await cell.press("Paso");
  await cell.waitFor(".stepper-sentence");
});

test("a deferred script that comes late shifts nothing, until the reader uses a cell", async (t) => {
  let allow;
  const allowed = new Promise((resolve) => {
    allow = resolve;
  });
  const files = {
    "late.js": async (_request, response) => {
      await allowed;
      response.end(await readFile("dist/site/egg-playground.js"));
    },
  };
  const cells = [
    '<pre data-language="javascript">run(`f(1)`);\nrun(`f(2)`);</pre>',
    '<pre><code class="language-egg">print(1)</code></pre>',
    "<egg-playground><pre>do(1,\n   2,\n   3)</pre></egg-playground>",
    '<div class="language-egg" style="margin: 3px; padding: 20px"><pre>1</pre></div>',
    '<pre class="egg">#| panes: tree\nf(1)</pre>',
    '<pre class="egg">#| autorun\n#| output: 1\nprint(1)</pre>',
  ];
  const page = await open(t, "", {
    script: "",
    files: {
      ...files,
      "late.html": `<!doctype html><script src="late.js" defer data-book></script><p>Start</p>${cells.join("<p>Text</p>")}<p>End</p>`,
    },
  });
  const loading = page.goto(new URL("late.html", page.url()).href);
  await page.waitForFunction(() => {
    const [paint] = performance.getEntriesByName("first-contentful-paint");
    return location.href.endsWith("late.html") && performance.now() > paint?.startTime + 300;
  });
  const tops = () => page.$$eval("p", (all) => all.map((text) => text.offsetTop));
  const before = await tops();
  allow();
  await loading;
  await page.waitForSelector("summary");
  const hosts = await page.$$("body > egg-playground");
  for (const host of hosts) await new CellHandle(page, host).wake();
  assert.deepEqual(await tops(), before);
  const figure = new CellHandle(page, hosts[3]);
  await figure.press("Show the whole cell");
  await figure.waitFor('[role="treeitem"]');
  assert.equal(await figure.shows('[role="tree"]'), true);
  assert.deepEqual((await new CellHandle(page, hosts[0]).run()).lines, ["1"]);
});
