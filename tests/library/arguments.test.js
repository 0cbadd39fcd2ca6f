import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeSource, EggError, loadEgg } from "egg-playground";
import { egg, engines, errorOf } from "../support/egg.js";

function assertRefused(action, naming) {
  const { name, message } = errorOf(action);
  assert.match(message, naming, String(action));
  assert.equal(name, "TypeError");
}

/** The arguments that come between each function's source and its options. */
const between = { namesAt: [0], listing: ["bytecode"], grade: ["1"] };

for (const [name, call] of Object.entries(egg)) {
  const before = name === "session" ? [] : ["1", ...(between[name] ?? [])];

  test(`${name} names a wrong source or option`, () => {
    for (const source of before.length > 0 ? [undefined, null, 7, ["1"], Symbol()] : []) {
      assertRefused(() => call(source, ...before.slice(1)), /(source|cell) must be a string/);
    }
    for (const [options, naming] of [
      [{ print: "log" }, /print option/],
      [{ engine: "fast" }, /no engine "fast"/],
      [{ engine: Symbol() }, /engine option/],
      [{ locale: 7 }, /locale option must be a string, not 7/],
      [{ forms: { unless: 1 } }, /form "unless"/],
      [{ limits: { speed: 1 } }, /no limit "speed"/],
      [{ limits: { steps: -1 } }, /limits.steps/],
      [{ limits: { memory: Object.create(null) } }, /limits.memory/],
    ]) {
      assertRefused(() => call(...before, options), naming);
    }
  });

  test(`${name} takes what is no option for none, as the first release did`, () => {
    const resultOf = (options) => {
      const result = call(...before, options);
      if (!result?.dispose && !result?.stop) return result;
      (result.stop?.() ?? result).dispose();
      return result.length;
    };
    const nothings = [null, false, 0, 1, "", "compiled", [], new Map(), () => {}];
    const options = [...nothings, { bindings: false, limits: 100, forms: [] }];
    for (const odd of options) assert.deepEqual(resultOf(odd), resultOf());
  });
}

test("a function can be mapped over sources", () => {
  const sources = ["+( 1,2 )", "x"];
  for (const name of ["format", "parse", "check", "compile", "outline", "namesAt"]) {
    assert.deepEqual(
      sources.map(egg[name]),
      sources.map((source) => egg[name](source)),
    );
  }
  assert.deepEqual(["1", "2"].map(egg.run), [1, 2]);
});

test("a flag may be anything truthy, and a number a string", () => {
  for (const yes of [1, "yes", {}]) {
    assert.equal(egg.run("%(7, 4)", { extras: yes }), 3);
    assert.equal(egg.parse("x", { positions: yes }).to, 1);
  }
  for (const no of [0, "", null]) {
    assert.equal(errorOf(() => egg.run("%(7, 4)", { extras: no })).name, "ReferenceError");
    assert.equal(egg.parse("x", { positions: no }).to, undefined);
  }
  const sees = (offset) => egg.namesAt("fun(a, a)", offset).some(({ name }) => name === "a");
  assert.deepEqual([7, "7", 7.5].map(sees), [true, true, true]);
  assert.deepEqual([undefined, null, -1, NaN].map(sees), [false, false, false, false]);
  for (const target of [undefined, "js", "JavaScript"]) {
    assert.deepEqual(egg.listing("print(1)", target), egg.listing("print(1)", "javascript"));
  }
  assert.match(egg.check("x", { locale: Object("es") })[0].message, /no definida/);
});

test("the arguments that only one function has are named too", () => {
  assertRefused(() => egg.listing("1", "nonsense"), /target must be "bytecode" or "javascript"/);
  assertRefused(() => egg.trace("1", { engine: "compiled" }), /Only the interpreter/);
  assertRefused(() => egg.grade("1", 7), /answer must be a string/);
  assertRefused(() => egg.grade("1", "1", { earlier: [7] }), /earlier\[0\] must be a string/);
  assertRefused(() => decodeSource("print(1)"), /bytes must be a Uint8Array/);
  assertRefused(() => decodeSource(new ArrayBuffer(1)), /bytes must be a Uint8Array/);
  assertRefused(() => decodeSource(new Uint8Array(1), 7), /locale option must be/);
});

test("loadEgg names a wrong wasm, and takes what is no option for none", async () => {
  await assert.rejects(loadEgg({ wasm: 7 }), (error) => {
    assert.match(error.message, /wasm option must be/);
    return error instanceof EggError;
  });
  for (const options of [0, "egg.wasm", null]) assert.equal((await loadEgg(options)).run("1"), 1);
});

test("a session and its job name a wrong use, and go on as they were", () => {
  const session = egg.session();
  const job = session.start("array(1, 2)");
  assertRefused(() => session.run(), /source must be/);
  assertRefused(() => job.value(), /running, not done/);
  assert.equal(job.advance(Infinity), true);
  assert.equal(job.show(Infinity), "[1, 2]");
  session.dispose();
});

for (const engine of engines) {
  test(`${engine}: a session and its job take what the first release took`, () => {
    const session = egg.session({ engine, print() {} });
    const hows = [
      0,
      "x",
      [],
      { offset: "3" },
      { offset: -1.5 },
      { offset: NaN },
      { onLine: false },
    ];
    for (const how of hows) {
      for (const time of [undefined, null, "1000", NaN]) {
        const job = session.start("print(array(1, 2))", how);
        while (!job.advance(time));
        assert.deepEqual([job.show("3"), job.show(-1), job.show()], ["[1…", "[1, 2]", "[1, 2]"]);
      }
    }
    session.dispose();
  });
}

test("a trace takes what the first release took", () => {
  const trace = egg.trace("do(print(1), print(2))", { print() {} });
  const span = { from: 3, to: 11 };
  for (const [odd, plain] of [
    [
      [null, 7],
      [0, {}],
    ],
    [
      [1.5, {}],
      [1, {}],
    ],
    [
      ["3", { backwards: "yes" }],
      [3, { backwards: true }],
    ],
    [
      [1, { notable: 1, phase: "" }],
      [1, { notable: true }],
    ],
    [
      [0, { maxCallDepth: "0", node: { from: "3", to: "11" } }],
      [0, { node: span }],
    ],
    [
      [0, { breakpoints: new Set([span]) }],
      [0, { breakpoints: [span] }],
    ],
  ]) {
    assert.equal(trace.find(...odd), trace.find(...plain) ?? "a step");
  }
  assert.deepEqual(trace.lines(null, "2"), trace.lines(0, 2));
  trace.dispose();
});

test("a trace names a wrong argument, and its own disposal", () => {
  const trace = egg.trace("+(1, 2)");
  for (const step of [NaN, 0.5, "1", undefined, Symbol()]) {
    assert.match(errorOf(() => trace.at(step)).message, /no step/);
  }
  for (const [query, naming] of [
    [undefined, /query must be/],
    [{ breakpoints: 3 }, /query.breakpoints must be an array/],
    [{ breakpoints: [{ from: 0, to: 1 }, null] }, /query.breakpoints\[1\]/],
  ]) {
    assertRefused(() => trace.find(0, query), naming);
  }
  assert.equal(trace.find(Infinity, { backwards: true }), 7);
  trace.dispose();
  for (const use of [() => trace.at(0), () => trace.find(7, {})]) assertRefused(use, /disposed/);
});

test("a limit too large for the core means the largest, and does not wrap round", () => {
  const source = "do(define(f, fun(n, if(==(n, 0), 0, +(1, f(-(n, 1)))))), f(1000))";
  const limits = { callDepth: 2 ** 32 + 1, memory: 2 ** 32 + 1, steps: 1e30, time: Infinity };
  assert.equal(egg.run(source, { limits }), 1000);
});
