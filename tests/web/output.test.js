import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";

const { RecentLines, maxLineLength } = await importSource("wasm/library/cells/recent-lines.ts");
const { OutputStream } = await importSource("web/runner/output-stream.ts");

const line = (text) => ({ text, from: 0, to: 1 });

test("the last 10,000 lines are kept, and the others counted", () => {
  const recent = new RecentLines();
  for (let count = 0; count < 45_678; count++) recent.add(line(`${count}`));
  const { dropped, lines } = recent.take();
  assert.deepEqual([dropped, lines.length, lines[0].text], [35_678, 10_000, "35678"]);
  assert.deepEqual(recent.take(), { dropped: 0, lines: [] });
});

test("lines from before a gap are dropped with it", () => {
  const recent = new RecentLines();
  recent.add(line("before"));
  recent.skip(5);
  recent.add(line("after"));
  assert.deepEqual(recent.take(), { dropped: 6, lines: [line("after")] });
});

test("long lines are cut between characters, and fewer of them are kept", () => {
  const recent = new RecentLines();
  for (let count = 0; count < 1000; count++) recent.add(line("😀".repeat(maxLineLength)));
  const { dropped, lines } = recent.take();
  assert.deepEqual([dropped, lines.length], [800, 200]);
  assert.equal(lines[0].text, `${"😀".repeat(maxLineLength / 2 - 1)}…`);
});

test("a program that cannot pause has its lines sent at once, until they flood", (t) => {
  t.mock.method(performance, "now", () => 1000);
  const sent = [];
  const stream = new OutputStream((output) => sent.push(output), false);
  for (let count = 0; count < 50_000; count++) stream.add(line("x"));
  assert.equal(sent.length, 2000);
  stream.flush();
  assert.deepEqual([sent.at(-1).dropped, sent.at(-1).lines.length], [38_000, 10_000]);
});
