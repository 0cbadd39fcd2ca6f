// Cells that build on one another, and cells that check an answer.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./support/accessibility.js";
import { CellHandle, useCells } from "./support/cell.js";

const { open, openCell } = useCells();

const cellOf = (attributes, source) => `<egg-playground ${attributes}>${source}</egg-playground>`;

test("a cell sees those above it in its session, whatever the order of runs", async (t) => {
  const page = await open(
    t,
    cellOf('session="s" id="a"', 'do(print("above"), define(x, 1))') +
      cellOf('session="other" id="other"', "define(x, 100)") +
      cellOf('session="s" id="b"', "print(set(x, +(x, 1)))") +
      cellOf('session="s" id="c"', "define(y, *(x, 10))") +
      cellOf('id="alone"', "x"),
  );
  const [a, b, c, alone] = await Promise.all(
    ["#a", "#b", "#c", "#alone"].map((id) => CellHandle.find(page, id)),
  );
  assert.deepEqual(await c.call(), { status: "value", output: [], value: "20" });
  assert.deepEqual((await b.call()).output, ["2"]);
  assert.deepEqual((await b.call()).output, ["2"]);
  assert.equal((await alone.call()).error.message, "Undefined binding: x");
  assert.deepEqual(
    [await b.shows(".cm-lintRange"), await alone.shows(".cm-lintRange")],
    [false, true],
  );

  await (await a.wake()).write("y");
  await b.waitFor(".cm-lintRange");
  assert.equal((await a.call()).error.message, "Undefined binding: y");
});

test("a cell above that fails or never ends is named, and does not block", async (t) => {
  const page = await open(
    t,
    cellOf('session="s"', "do(define(x, 1), oops)") +
      cellOf('session="s"', "do(define(y, 2), while(true, 0))") +
      cellOf('session="s" id="last"', "+(x, y)"),
  );
  const { value, notes } = await (await CellHandle.live(page, "#last")).run();
  assert.equal(value, "3");
  assert.deepEqual(notes, [
    "Cell 1 of this session, above, ended early: Undefined binding: oops",
    "Cell 2 of this session, above, was stopped after 5 seconds.",
  ]);
});

for (const extras of ["", "extras"]) {
  test(`the stepper shows a session cell's own steps ${extras && "with extras"}`, async (t) => {
    const page = await open(
      t,
      cellOf(`session="s" ${extras}`, 'do(print("above"),\ndefine(f, fun(n, n))) # note') +
        cellOf('session="s" id="last"', "print(f(7))"),
    );
    const cell = await CellHandle.live(page, "#last");
    await cell.press("Step");
    await cell.expectText(".stepper-count", /^1 of 7/);
    await cell.waitFor(".editor-entering");
    assert.equal((await cell.texts(".editor-entering")).join(""), "print(f(7))");
    await cell.press("Go to the end");
    await cell.expectText(".stepper-count", /^7 of 7/);
    await cell.expectText(".console-line", /^7$/);
    assert.equal((await cell.texts(".editor-leaving")).join(""), "print(f(7))");

    await cell.host.evaluate((host) => Object.assign(host, { value: "f(\n1 2)" }));
    await cell.press("Step");
    await cell.expectText(".console-error", /Expected ',' or '\)'.*line 2, column 3/);
  });
}

const exercise = cellOf(
  "",
  `<pre>do(define(double, fun(n, n)), print(double(2)), print("&lt;end>"))</pre>
   <egg-output>
     4
     &lt;end>
   </egg-output>
   <egg-check expression="double(0)" value="0"></egg-check>
   <egg-check expression="double(print(5))" value="10"></egg-check>
   <egg-hint>First <code>hint</code></egg-hint><egg-hint>Second hint</egg-hint>
   <egg-solution>do(define(double, fun(n, *(n, 2))), print(double(2)), print("&lt;end>"))</egg-solution>`,
);

test("an exercise shows expected beside actual, hints one at a time, and a solution", async (t) => {
  const cell = await openCell(t, exercise);
  const start = await cell.value();
  const { lines, notes } = await cell.run();
  assert.deepEqual(lines, ["2", "<end>", "5"]);
  assert.match(notes.join(), /^Printed while checking .*5/);
  assert.deepEqual(await cell.texts("tbody :is(th, td)"), [
    ...["Failed: Output", "4\n<end>", "2\n<end>", "Step"],
    ...["Passed: double(0)", "0", "0", ""],
    ...["Failed: double(print(5))", "10", "5", "Step"],
  ]);
  assert.deepEqual(await cell.texts(".exercise-verdict"), ["Checks passed: 1 of 3."]);

  assert.deepEqual(await cell.texts(".exercise-hints li, .exercise-solution"), []);
  await cell.press("Hint");
  assert.deepEqual(await cell.texts(".exercise-hints li"), ["First hint"]);
  await cell.press("Next hint");
  assert.deepEqual(await cell.texts(".exercise-hints li"), ["First hint", "Second hint"]);
  await cell.press("Solution");
  assert.equal(await cell.value(), start);
  await assertAccessible(cell.page);

  await cell.press("Use this solution");
  assert.equal((await cell.call()).passed, true);
  assert.deepEqual(await cell.texts(".exercise-verdict"), ["Solved: every check passes."]);
  await cell.press("Undo");
  assert.equal(await cell.value(), start);
  assert.deepEqual(await cell.texts(".exercise-verdict"), [
    "You solved this before. Run to check this version.",
  ]);
});

test("an error, in the program or in a check, or a check without end, is no pass", async (t) => {
  const cell = await openCell(t, cellOf("", '1<egg-check expression="f()" value="1"></egg-check>'));
  async function attempt(value) {
    await cell.host.evaluate((host, source) => Object.assign(host, { value: source }), value);
    const { passed, checks } = await cell.call();
    return [passed, checks[0].actual];
  }
  assert.deepEqual(await attempt("define(f, fun(1))"), [true, "1"]);
  assert.deepEqual(await attempt('define(f, fun("1"))'), [false, '"1"']);
  assert.deepEqual(await attempt("2"), [false, "ReferenceError: Undefined binding: f"]);
  assert.deepEqual(await attempt("do(define(f, fun(1)), oops)"), [false, "1"]);
  assert.deepEqual(await attempt("define(f, fun(while(true, 0)))"), [
    false,
    "No result after 5 seconds",
  ]);
});

test("a malformed exercise says where, and cannot be passed", async (t) => {
  const parts = `<egg-check expression="1" value="1"></egg-check><egg-check expression="2"></egg-check>
    <egg-output></egg-output><egg-output></egg-output>`;
  const cell = await openCell(t, cellOf("", `1${parts}`));
  assert.deepEqual(await cell.texts(".workbench-notice p"), [
    "An exercise can have only one <egg-output>.",
    "<egg-check> number 2 lacks the attribute value.",
  ]);
  assert.equal((await cell.call()).passed, false);
});

const doubling = `<pre class="egg">#| check: double(4) => 8
#| check: double(0) => 0
define(double, fun(n, +(n, 0)))</pre>`;

test("a failed check has a Step button, which goes into the program's function", async (t) => {
  const cell = await openCell(t, doubling);
  await cell.run();
  assert.deepEqual(await cell.texts("[part=checks] button"), ["Step: double(4)"]);
  await cell.press("Step: double(4)");
  await cell.expectText(".stepper-count", /^1 of/);
  await cell.press("Go to the end");
  await cell.expectText(".stepper-narration", /double\(4\).*4/);
});

test("a solved exercise is still solved after a reload, before its cell is live", async (t) => {
  const cell = await openCell(t, `<p style="height: 5000px"></p>${doubling}`);
  const marks = (host) => [host.isExercise, host.solved, host.hasAttribute("solved")];
  await cell.run();
  assert.deepEqual(await cell.host.evaluate(marks), [true, false, false]);
  await cell.write("define(double, fun(n, +(n, n)))");
  await cell.run();
  assert.deepEqual(await cell.host.evaluate(marks), [true, true, true]);

  await cell.page.goto(`${cell.page.url()}?utm_source=mail`);
  const again = await CellHandle.find(cell.page);
  assert.deepEqual(await again.host.evaluate(marks), [true, true, true]);
  await (await again.wake()).expectText('.exercise-verdict[data-state="passed"]', /^Solved/);
  await again.press("Reset");
  await again.expectText(".exercise-verdict", /^You solved this before/);
});
