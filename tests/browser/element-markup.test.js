// Where a cell gets its program, and what its attributes do.

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";
import { CellHandle, useCells } from "./support/cell.js";

const { open, openCell } = useCells();

const values = (page) => page.$$eval("egg-playground", (cells) => cells.map((cell) => cell.value));

test("the program comes from text, a pre or a script, without shared indentation", async (t) => {
  const cases = [
    ["\n    do(1,\n\n      2)\n  ", "do(1,\n\n  2)"],
    ["<pre>\n\t\tdo(1,\n\t\t\t2)\n\t</pre>", "do(1,\n\t2)"],
    ['<pre>print("a\n   b")</pre>', 'print("a\n   b")'],
    ["Ignored <pre><code>\n  1\n</code></pre>", "1"],
    ['<script type="text/egg">\n  "</pre>&amp;"\n</script>', '"</pre>&amp;"'],
    ['do(<(1, 2), >(1, 2), "a & b")', 'do(<(1, 2), >(1, 2), "a & b")'],
    ['do(&lt;(1, 2), &gt;(1, 2), "a &amp; b")', 'do(<(1, 2), >(1, 2), "a & b")'],
    ['<pre>print("<b>bold</b><br>")</pre>', 'print("<b>bold</b><br>")'],
    ['<pre><b>f</b>(<span class="q">"</span><span class="s">a</span>",<br>1)</pre>', 'f("a",\n1)'],
    ["1 <!-- a note --><egg-hint>Not code</egg-hint>", "1"],
    ["", ""],
  ];
  const page = await open(
    t,
    cases.map(([html]) => `<egg-playground>${html}</egg-playground>`).join(""),
  );
  assert.deepEqual(
    await values(page),
    cases.map(([, source]) => source),
  );
});

test("src is read, and a missing one is named, with a retry", async (t) => {
  let isThere = false;
  const files = { "a.egg": (_, response) => isThere && response.end('\ufeffdo(\r\nprint("é"))') };
  const page = await open(t, '<egg-playground src="a.egg">print("inline")</egg-playground>', {
    files,
  });
  const cell = await CellHandle.find(page);
  await cell.expectText('[role="alert"]', /Could not load a\.egg: HTTP 404/);
  assert.deepEqual(await cell.texts(".cell-code"), ['print("inline")\n']);
  assert.equal((await cell.call()).status, "failed");

  isThere = true;
  await cell.press("Retry");
  assert.deepEqual((await cell.run()).lines, ["é"]);
  assert.equal(await cell.value(), 'do(\nprint("é"))');
  assert.equal(await cell.shows('[role="alert"]'), false);
});

test("Markdown blocks and those of data-selector are upgraded, now and later", async (t) => {
  const page = await open(
    t,
    `<pre><code class="hljs language-egg"><span class="k">print</span>(&quot;a&quot;)\n</code></pre>
     <div class="language-egg"><div><pre><code>2</code></pre></div></div>
     <pre class="snippet" data-readonly>3</pre>
     <pre><code class="language-js">4</code></pre>
     <egg-playground><pre class="snippet">5</pre></egg-playground>`,
    { tag: 'defer data-selector="pre.snippet"' },
  );
  assert.deepEqual(await values(page), ['print("a")', "2", "3", "5"]);
  assert.deepEqual((await (await CellHandle.live(page)).run()).lines, ["a"]);
  assert.equal(await page.$eval("[readonly]", (cell) => cell.value), "3");

  await page.$eval("main", (main) => {
    main.insertAdjacentHTML("beforeend", '<p><pre class="snippet" id="late">6</pre>');
    const made = main.appendChild(document.createElement("egg-playground"));
    made.textContent = "7";
  });
  assert.equal((await (await CellHandle.live(page, ":has(> #late)")).run()).value, "6");
  await page.$eval("#late", (block) => block.remove());
  assert.deepEqual(await values(page), ['print("a")', "2", "3", "5", "7"]);
});

test("a bad selector is named, and Markdown blocks still work", async (t) => {
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      console.error = (message) => Object.assign(globalThis, { message });
    });
  const body = '<pre><code class="language-egg">1</code></pre>';
  const page = await open(t, body, { tag: 'defer data-selector="pre..x"', prepare });
  assert.deepEqual(await values(page), ["1"]);
  assert.match(await page.evaluate(() => globalThis.message), /data-selector="pre\.\.x" is not/);
});

test("panes chooses what a cell shows, and can change", async (t) => {
  const cell = await openCell(t, '<egg-playground panes="tree">+(1, 2)</egg-playground>');
  await cell.waitFor('[role="treeitem"]');
  const parts = ['[role="tree"]', ".cm-content", '[role="log"]', "[part=run]", "[part=step]"];
  async function shown(panes) {
    if (panes) await cell.host.evaluate((host, names) => host.setAttribute("panes", names), panes);
    const flags = await Promise.all(parts.map((part) => cell.shows(part)));
    return ["tree", "editor", "console", "run", "step"].filter((_, at) => flags[at]).join(" ");
  }
  assert.equal(await shown(), "tree");
  assert.equal(await shown("editor"), "editor");
  assert.equal(await shown("console"), "console run");
  assert.equal(await shown("editor stepper"), "editor step");
  assert.equal(await shown("editor console tree stepper"), "tree editor console run step");
  await cell.press("Step");
  await cell.expectText(".stepper-count", /^1 of/);
  await cell.press("Go to the end");
  await cell.expectText(".stepper-narration", /3/);
});

test("a wrong attribute is named, and the cell works without it", async (t) => {
  const attributes = 'panes="editor consol console" theme="pink" playground="javascript:1"';
  const cell = await openCell(t, `<egg-playground ${attributes}>1</egg-playground>`);
  assert.deepEqual(await cell.texts(".workbench-notice p"), [
    'The option panes has no value "consol". Its values are: editor, console, tree, stepper, parser.',
    'The option theme has no value "pink". Its values are: system, light, dark.',
    'The attribute playground is not a page’s address: "javascript:1".',
  ]);
  assert.equal((await cell.run()).value, "1");
  assert.equal(await cell.shows("[part=open]"), false);
  await cell.host.evaluate((host) => host.setAttribute("theme", "dark"));
  assert.equal((await cell.texts(".workbench-notice p")).length, 2);
});

test("autorun runs, and readonly refuses edits", async (t) => {
  const cell = await openCell(t, "<egg-playground autorun readonly>print(1)</egg-playground>");
  assert.deepEqual((await cell.outcome()).lines, ["1"]);
  await (await cell.waitFor(".cm-content")).click();
  await cell.page.keyboard.type("x");
  assert.equal(await cell.value(), "print(1)");
  assert.equal(await cell.shows("[part=reset]"), false);
});

test("the theme is the page's, unless the attribute says otherwise", async (t) => {
  const page = await open(
    t,
    `<egg-playground>1</egg-playground><egg-playground theme="dark">1</egg-playground>
     <div style="color-scheme: dark">
       <egg-playground>1</egg-playground><egg-playground theme="light">1</egg-playground>
     </div>`,
  );
  for (const host of await page.$$("egg-playground")) await new CellHandle(page, host).wake();
  const colours = await page.$$eval("egg-playground", (cells) =>
    cells.map((cell) => getComputedStyle(cell.shadowRoot.querySelector(".editor")).backgroundColor),
  );
  const [light, dark] = ["rgb(255, 253, 248)", "rgb(32, 29, 25)"];
  assert.deepEqual(colours, [light, dark, dark, light]);
});

test("extras are on by the attribute, or by the hint until a reset", async (t) => {
  const body =
    "<egg-playground>%(7, 4)</egg-playground><egg-playground extras>%(7, 4)</egg-playground>";
  const cell = await openCell(t, body);
  assert.equal((await (await CellHandle.live(cell.page, "[extras]")).run()).value, "3");
  assert.match((await cell.run()).error, /Undefined binding: %/);
  await cell.press("Turn on extras");
  assert.equal((await cell.run()).value, "3");

  await cell.page.reload();
  const again = await CellHandle.live(cell.page);
  assert.equal((await again.run()).value, "3");
  await again.press("Reset");
  assert.match((await again.run()).error, /Undefined binding: %/);
});

test("scripts get value, run(), stop() and events", async (t) => {
  const early = `<script>document.querySelector("egg-playground").value = "print(2)";
    events = [];
    for (const type of ["egg-ready", "egg-change", "egg-run"])
      addEventListener(type, ({ detail }) => events.push([type, detail?.value]));</script>`;
  const page = await open(
    t,
    `<p style="height: 5000px"></p><egg-playground>1</egg-playground>${early}`,
  );
  const cell = await CellHandle.find(page);
  assert.deepEqual(await cell.call(), { status: "value", output: ["2"], value: "2" });
  assert.equal(await cell.host.evaluate((host) => host.defaultValue), "1");

  await cell.write("x");
  const { status, error } = await cell.call();
  assert.deepEqual([status, error.name, error.line], ["error", "ReferenceError", 1]);
  assert.deepEqual(
    await page.evaluate(() => JSON.stringify(globalThis.events)),
    JSON.stringify([
      ["egg-ready", null],
      ["egg-run", "2"],
      ["egg-change", ""],
      ["egg-change", "x"],
      ["egg-run", null],
    ]),
  );

  await cell.host.evaluate((host) => {
    host.value = "do(print(1), while(true, 0))";
    globalThis.running = host.run();
  });
  await cell.waitFor(".console-line");
  await cell.host.evaluate((host) => host.stop());
  assert.deepEqual(await page.evaluate(() => globalThis.running), {
    status: "stopped",
    output: ["1"],
  });
});

test("embed code gives back the very program, and its markup stays text", async (t) => {
  const { embedCode } = await importSource("web/pages/playground/embed-code.ts");
  const markup = "</pre></egg-playground><img src=x onerror=alert(1)><!-- &amp; </script>";
  const programs = [
    { source: `do(define(<img>, "${markup}"), print(<img>), <i>)`, extras: false },
    { source: '\n\n  print("a\n  b")\n  # note \n', extras: false },
    { source: "print(-1.5)\nprint(2)", extras: true },
  ];
  const body = programs.map((program) => embedCode(program, "http://host/").split("</script>")[1]);
  const cell = await openCell(
    t,
    body.join("").replace("<egg-playground", '$& panes="editor tree console"'),
  );
  assert.deepEqual(
    await values(cell.page),
    programs.map(({ source }) => source),
  );
  assert.deepEqual((await (await CellHandle.find(cell.page, "[extras]")).call()).output, [
    "-1.5",
    "2",
  ]);

  const { lines, error } = await cell.run();
  assert.deepEqual([lines, error], [[markup], "ReferenceError: Undefined binding: <i>"]);
  await cell.expectText('[role="tree"]', /<img>/);
  const made = (host) => [document, host.shadowRoot].some((root) => root.querySelector("img, i"));
  assert.equal(await cell.host.evaluate(made), false);
});

test("a link to an id inside an upgraded block still leads to it", async (t) => {
  const gap = '<p style="height: 5000px"></p>';
  const block = '<pre class="language-egg"><a id="there"></a>1</pre>';
  const page = await open(t, `<a href="#there">Go</a>${gap}${block}${gap}`);
  await page.click("a");
  await (await CellHandle.find(page)).waitFor(".cm-content");
  const top = await page.$eval("egg-playground", (cell) => cell.getBoundingClientRect().top);
  assert.ok(Math.abs(top) < 40, `${top}`);
});
