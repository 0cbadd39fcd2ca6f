import assert from "node:assert/strict";
import { test } from "node:test";
import { PlaygroundPage, usePlayground } from "./support/playground.js";

const { url, newPage, open } = await usePlayground();

test("opens on an example that runs, asking only for files beside the page", async (t) => {
  const page = await newPage(t);
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  const playground = await PlaygroundPage.open(page, url);
  await playground.press("Run");
  const { lines, value } = await playground.outcome();
  assert.deepEqual([lines, value], [["Hello, Egg", "Hello, world"], "42"]);
  await playground.expectText(".console-time", /^[\d.]+ ms$/);
  assert.deepEqual(
    requested.filter((address) => !address.startsWith(url) && !/^(data|blob):/.test(address)),
    [],
  );
});

test("a run that prints nothing says so, and Ctrl-Enter adds no line", async (t) => {
  const playground = await open(t);
  const { notes, value } = await playground.run('array(1, "a")');
  assert.match(notes[0], /printed nothing/);
  assert.equal(value, '[1, "a"]');
  assert.equal(await playground.source(), 'array(1, "a")');
});

for (const engine of ["interpreter", "compiled"]) {
  test(`Stop ends endless loops on the ${engine} engine, and the next run works`, async (t) => {
    const playground = await open(t);
    await playground.choose("Engine", engine);
    for (const body of ["0", "print(1)"]) {
      await playground.write(`do(print("a"), print("b"), while(true, ${body}))`);
      await playground.press("Run");
      if (body === "0") await playground.expectText(".console-line", "ab");
      else await playground.expectText(".console-note", /earlier lines were dropped/);
      await playground.press("Stop");
      assert.equal((await playground.outcome()).notes.at(-1), "Stopped.");
    }
    assert.deepEqual((await playground.run("print(2)")).lines, ["2"]);
  });

  test(`a flood keeps its last 10,000 lines on the ${engine} engine`, async (t) => {
    const playground = await open(t);
    await playground.choose("Engine", engine);
    const flood = "do(define(i, 0), while(<(i, 123456), print(set(i, +(i, 1)))))";
    const { lines, notes } = await playground.run(flood);
    assert.equal(lines.at(-1), "123456");
    await playground.expectText(".console-line", /^113457/);
    assert.deepEqual(
      await playground.texts(".console-line"),
      Array.from({ length: 10_000 }, (_, index) => `${113_457 + index}`),
    );
    assert.deepEqual(notes, ["113,456 earlier lines were dropped."]);
  });

  test(`Run replaces a run in progress on the ${engine} engine`, async (t) => {
    const playground = await open(t);
    await playground.choose("Engine", engine);
    await playground.write('while(true, print("old"))');
    await playground.press("Run");
    await playground.expectText(".console-line", /old/);
    const { lines, notes } = await playground.run('print("new")');
    assert.deepEqual([lines, notes], [["new"], []]);
  });
}

test("an error shows its kind, place and calls, and is underlined", async (t) => {
  const playground = await open(t);
  const source = "do(define(f, fun(n,\n  if(n, f(false), n()))),\n  f(1))";
  assert.equal((await playground.run(source)).error, "TypeError: Applying a non-function.");
  assert.deepEqual(await playground.texts(".console-error .editor-place"), [
    "line 2, column 19",
    "line 2, column 9",
    "line 3, column 3",
  ]);
  await playground.expectText(".cm-lintRange-error", /^n/);
  await playground.press("line 3, column 3");
  await playground.expectText(".editor-selected", "f(1)");
});

test("a long call stack is folded", async (t) => {
  const playground = await open(t);
  await playground.run(
    "do(define(f, fun(n, if(>(n, 0), g(n), n()))), define(g, fun(n, f(-(n, 1)))), f(20))",
  );
  assert.equal((await playground.texts(".console-stack > ol > li")).length, 5);
  assert.equal((await playground.texts(".console-stack details:not([open]) li")).length, 36);
});

test("a printed line leads to its print, by mouse or keys, even after an edit", async (t) => {
  const playground = await open(t);
  await playground.run('do(print("a"), print("b"))');
  await playground.keys("Control+Home");
  await playground.page.keyboard.type("# note\n");
  await playground.page.click(".console-line");
  await playground.expectText(".editor-selected", 'print("a")');
  await playground.page.focus('[role="log"]');
  await playground.keys("ArrowUp");
  await playground.keys("Enter");
  await playground.expectText(".editor-selected", 'print("b")');
});

test("the prompt works in the scope of the last run, and has a history", async (t) => {
  const playground = await open(t);
  await playground.run("do(define(x, 20), define(f, fun(n, n())))");
  assert.equal((await playground.ask("define(y, +(x, 1))")).value, "21");
  assert.equal((await playground.ask("*(y, 2)")).value, "42");
  await playground.keys("ArrowUp");
  await playground.keys("ArrowUp");
  const recalled = await playground.page.$eval(".console-prompt textarea", (field) => field.value);
  assert.equal(recalled, "define(y, +(x, 1))");
  await playground.keys("ArrowDown");
  await playground.keys("ArrowDown");

  await playground.ask("f(1)");
  assert.deepEqual(await playground.texts(".console-error .editor-place"), ["line 1, column 36"]);
  await playground.run("1");
  assert.equal((await playground.ask("y")).error, "ReferenceError: Undefined binding: y");
});

test("the prompt says when Stop had to take the last run's bindings", async (t) => {
  const playground = await open(t);
  await playground.choose("Engine", "compiled");
  await playground.write("do(define(x, print(1)), while(true, 0))");
  await playground.press("Run");
  await playground.expectText(".console-line", "1");
  await playground.press("Stop");
  await playground.outcome();
  assert.match((await playground.ask("2")).notes.at(-1), /bindings of the last run are gone/);
});

test("stepping keeps the editor and the console at the step, until an edit", async (t) => {
  const playground = await open(t);
  await playground.write('do(\nprint("a"),\nprint("b"),\nprint("c"))');
  await playground.keys("ArrowUp");
  await playground.keys("F9");
  await playground.expectText(".editor-breakpoint", "3");
  await playground.press("Step");
  await playground.expectText(".editor-entering", /^do\(/);
  await playground.press("Continue to a breakpoint");
  await playground.expectText(".editor-entering", 'print("b")');
  await playground.expectText('[role="log"]', "a");
  await playground.press("Go to the end");
  await playground.expectText('[role="log"]', "abc");
  await playground.press("Go to the start");
  await playground.expectText('[role="log"]', "");
  await playground.press("Step");
  await playground.expectText(".editor-entering", 'print("a")');

  await playground.page.type(".editor .cm-content", " ");
  await playground.page.waitForSelector(".playground-stepping[hidden]");
  await playground.expectText(".editor-entering, .editor-leaving", "");
});

test("Step on a text that does not parse shows the error", async (t) => {
  const playground = await open(t);
  await playground.write("print(1");
  await playground.press("Step");
  assert.equal((await playground.outcome()).error, "SyntaxError: Expected ',' or ')'");
});

test("the prompt follows Extras and the language, and keeps its bindings", async (t) => {
  const playground = await open(t);
  await playground.run("define(n, print(7))");
  await playground.ask("define(m, 4)");
  await playground.page.click('[role="switch"]');
  const { value, lines } = await playground.ask("%(n, m)");
  assert.deepEqual([value, lines], ["3", ["7"]]);
  await playground.choose("Language", "es");
  assert.match((await playground.ask("ghost")).error, /no definida/);
});

test("Stop on the compiled engine says when the last lines may be lost", async (t) => {
  const playground = await open(t);
  await playground.choose("Engine", "compiled");
  for (const count of [3, 30_000]) {
    const loop = `while(<(n, ${count}), set(n, +(print(n), 1)))`;
    await playground.write(`do(define(n, 0), ${loop}, while(true, 0))`);
    await playground.press("Run");
    const hasPrinted = (least) =>
      Number([...document.querySelectorAll("[aria-busy] .console-line")].at(-1)?.textContent) >=
      least;
    await playground.page.waitForFunction(hasPrinted, {}, Math.min(count - 1, 1500));
    await playground.press("Stop");
    const { notes } = await playground.outcome();
    assert.equal(/last lines.*may be missing/.test(notes.join()), count > 3);
  }
});

test("undefined, NaN and an error each lead to the step that made them, until an edit", async (t) => {
  const playground = await open(t);
  for (const [source, offer, made] of [
    ["do(define(x, element(array(1), 3)), print(1), print(array(x)), 2)", "undefined", /^element/],
    ['do(define(x, *("a", 2)), +(x, 1))', "NaN", /^\*/],
    ["do(print(1), +(1, 2)(3), 4)", "", /^\+\(1, 2\)/],
  ]) {
    await playground.run(source);
    await playground.press(offer ? `Where did this ${offer} come from?` : "Step to this error");
    await playground.expectText(".editor-leaving, .editor-entering", made);
  }
  await playground.run('print("NaN")');
  assert.deepEqual(await playground.texts(".console-offer"), []);
  await playground.run("length(1)");
  await playground.page.waitForSelector(".console-offer");
  await playground.page.keyboard.type(" ");
  assert.deepEqual(await playground.texts(".console-offer"), []);
});
