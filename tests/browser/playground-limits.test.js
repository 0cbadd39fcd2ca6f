// No program, link or failed download may hang the page or lose its text.

import assert from "node:assert/strict";
import { test } from "node:test";
import { constants, deflateRawSync } from "node:zlib";
import { assertOutcome, extremes } from "../programs/extremes.js";
import { PlaygroundPage, usePlayground } from "./support/playground.js";
import { serve } from "./support/server.js";

const { newPage, open } = await usePlayground();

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

const faults = {
  "a worker that cannot be downloaded": ["worker.js", 503, ""],
  "a worker that crashes": ["worker.js", 200, 'onmessage = () => { throw new Error("crash"); };'],
  "a wasm file that cannot be downloaded": ["egg.wasm", 503, ""],
  "a page sent in place of the wasm file": ["egg.wasm", 200, "<!doctype html>"],
};

for (const [name, [file, status, body]] of Object.entries(faults)) {
  test(`${name} gives a message and a way to retry`, async (t) => {
    let isBroken = true;
    const answer = (_request, response) =>
      isBroken && response.writeHead(status, { "content-type": "text/javascript" }).end(body);
    const page = await newPage(t);
    // Firefox reports a worker's exception to the driver even though the page handles it.
    page.removeAllListeners("pageerror");
    await page.goto(await serve({ files: { [file]: answer } }));
    const playground = new PlaygroundPage(page);
    assert.match((await playground.run("print(1)")).error, /could not run/);

    isBroken = false;
    await page.click(".console-error button");
    await playground.expectText(".console-line", "1");
    if (file === "egg.wasm") await playground.press("Retry");
    await playground.expectText('[role="tree"]', /print/);
    assert.equal(await playground.source(), "print(1)");
  });
}
