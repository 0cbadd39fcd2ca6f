// No program, link or failed download may hang the page or lose its text.

import assert from "node:assert/strict";
import { test } from "node:test";
import { constants, deflateRawSync } from "node:zlib";
import { assertOutcome, extremes } from "../programs/extremes.js";
import { usePlayground } from "./support/playground.js";

const { open } = await usePlayground();

for (const [name, expected] of Object.entries(extremes)) {
  test(`${name} ends properly, and the page works on`, async (t) => {
    const playground = await open(t);
    const { value, error } = await playground.run(expected.make());
    assertOutcome(value, error, expected);
    assert.deepEqual((await playground.run("print(1)")).lines, ["1"]);
    await playground.expectText('[role="tree"]', /^[^a-z]*print[^a-z]*$/);
  });
}

test("nesting of 1,000 can also be compiled, listed and stepped", async (t) => {
  const playground = await open(t);
  await playground.choose("Engine", "compiled");
  for (const kind of ["chained calls", "nested calls", "nested elements", "nested arguments"]) {
    const expected = extremes[`1,000 ${kind}`];
    const { value, error } = await playground.run(expected.make());
    assertOutcome(value, error, expected);
  }
  await playground.press("JavaScript");
  await playground.press("Step");
  await playground.press("Go to the end");
  await playground.expectText(".stepper-narration", /has finished/);
});

test("a shared array can be shown in the stepper", async (t) => {
  const playground = await open(t);
  await playground.write(extremes["a shared array, returned"].make());
  await playground.press("Step");
  await playground.press("Go to the end");
  await playground.expectText(".stepper-narration", /has finished/);
});

test("a link that inflates a thousandfold is refused", async (t) => {
  const playground = await open(t);
  const mebibyte = deflateRawSync(Buffer.alloc(2 ** 20, " "), {
    finishFlush: constants.Z_FULL_FLUSH,
  });
  const zlibHeader = Buffer.from([0x78, 0x9c]);
  // Firefox takes no address long enough to hold more.
  const data = Buffer.concat([zlibHeader, ...Array(700).fill(mebibyte)]).toString("base64url");
  await playground.page.evaluate((hash) => location.assign(hash), `#program=1.${data}`);
  await playground.expectNotice(/too large/);
  assert.equal((await playground.run()).value, "42");
});

test("markup stays text in the console, notices and the history", async (t) => {
  const playground = await open(t);
  const markup = "</pre><u>&amp;</u>";
  const source = `\ndo(define(${markup}, fun(${markup}x)), print("${markup}"), ${markup}())`;
  await playground.drop("<u>a.egg", Buffer.from(source));
  await playground.expectNotice(/<u>a\.egg/);
  const { lines, error } = await playground.run();
  assert.deepEqual([lines, error], [[markup], `ReferenceError: Undefined binding: ${markup}x`]);

  await playground.press("History");
  await playground.expectText(".playground-draft", /<u>/);
  assert.equal(await playground.page.$("u"), null);
});
