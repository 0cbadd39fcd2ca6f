import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeSource, EggError, loadEgg } from "egg-playground";
import { egg, errorOf } from "../support/egg.js";

function assertRefused(action, naming) {
  const { name, message } = errorOf(action);
  assert.match(message, naming, String(action));
  assert.equal(name, "TypeError");
}

/** The arguments that come between each function's source and its options. */
const between = { namesAt: [0], listing: ["bytecode"] };

for (const [name, call] of Object.entries(egg)) {
  test(`${name} names a wrong source or option`, () => {
    const before = name === "session" ? [] : ["1", ...(between[name] ?? [])];
    for (const source of before.length > 0 ? [undefined, null, 7, ["1"], Symbol()] : []) {
      assertRefused(() => call(source, ...before.slice(1)), /source must be a string/);
    }
    for (const [options, naming] of [
      ["compiled", /options must be an object, not "compiled"/],
      [{ print: "log" }, /print option/],
      [{ engine: "fast" }, /no engine "fast"/],
      [{ engine: Symbol() }, /engine option/],
      [{ locale: 7 }, /locale option must be a string, not 7/],
      [{ extras: "false" }, /extras option/],
      [{ bindings: new Map([["a", 1]]) }, /bindings option must be an object, not \[object Map\]/],
      [{ forms: [] }, /forms option/],
      [{ forms: { unless: 1 } }, /form "unless"/],
      [{ limits: 100 }, /limits option/],
      [{ limits: { time: 1 } }, /no limit "time"/],
      [{ limits: { steps: -1 } }, /limits.steps/],
      [{ limits: { memory: Object.create(null) } }, /limits.memory/],
    ]) {
      assertRefused(() => call(...before, options), naming);
    }
  });
}

test("so do the arguments that only one function has", () => {
  assertRefused(() => egg.parse("1", { positions: "yes" }), /positions option/);
  assertRefused(() => egg.listing("1", "nonsense"), /target must be "bytecode" or "javascript"/);
  assertRefused(() => egg.trace("1", { engine: "compiled" }), /Only the interpreter/);
  for (const offset of [undefined, -1, 0.5, NaN, "1", 2 ** 32]) {
    assertRefused(() => egg.namesAt("1", offset), /offset must be/);
  }
  assertRefused(() => decodeSource("print(1)"), /bytes must be a Uint8Array/);
  assertRefused(() => decodeSource(new ArrayBuffer(1)), /bytes must be a Uint8Array/);
  assertRefused(() => decodeSource(new Uint8Array(1), 7), /locale must be/);
});

test("loadEgg names a wrong argument", async () => {
  for (const options of ["egg.wasm", new URL("file:///egg.wasm"), { wasm: 7 }]) {
    await assert.rejects(loadEgg(options), (error) => {
      assert.match(error.message, /options? must be/);
      return error instanceof EggError;
    });
  }
});

test("a session and its job name a wrong argument, and go on as they were", () => {
  const session = egg.session();
  const job = session.start("array(1, 2)");
  assertRefused(() => session.run(), /source must be/);
  assertRefused(() => session.start("1", 5), /options must be/);
  assertRefused(() => session.start("1", { onLine: "log" }), /onLine option/);
  assertRefused(() => session.start("1", { offset: 1.5 }), /offset option/);
  for (const time of [undefined, NaN, "10"]) assertRefused(() => job.advance(time), /milliseconds/);
  assertRefused(() => job.value(), /running, not done/);
  assert.equal(job.advance(Infinity), true);
  for (const length of [undefined, NaN, -1]) assertRefused(() => job.show(length), /maxLength/);
  assert.equal(job.show(Infinity), "[1, 2]");
  session.dispose();
});

test("a trace names a wrong argument, and its own disposal", () => {
  const trace = egg.trace("+(1, 2)");
  for (const step of [NaN, 0.5, "1", undefined, Symbol()]) {
    assert.match(errorOf(() => trace.at(step)).message, /no step/);
    assertRefused(() => trace.find(step, {}), /step must be/);
    assertRefused(() => trace.lines(step, 1), /start must be/);
    assertRefused(() => trace.lines(0, step), /end must be/);
  }
  for (const [query, naming] of [
    [undefined, /query must be/],
    [{ phase: "exit" }, /query.phase/],
    [{ backwards: "no" }, /query.backwards/],
    [{ notable: 1 }, /query.notable/],
    [{ maxCallDepth: NaN }, /query.maxCallDepth/],
    [{ node: { from: 0 } }, /query.node.to/],
    [{ breakpoints: 3 }, /query.breakpoints must be an array/],
    [{ breakpoints: [{ from: 0, to: 1 }, null] }, /query.breakpoints\[1\]/],
  ]) {
    assertRefused(() => trace.find(0, query), naming);
  }
  assert.equal(trace.find(Infinity, { backwards: true }), 7);
  trace.dispose();
  for (const use of [() => trace.at(0), () => trace.find(7, {}), () => trace.lines(0, 1)]) {
    assertRefused(use, /disposed/);
  }
});
