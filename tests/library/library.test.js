import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { loadEgg } from "egg-playground";
import { egg, engines, errorOf, outcome } from "../support/egg.js";

const WASM = "dist/lib/egg.wasm";

test("loads its wasm from bytes, a path or a URL, and says why it cannot", async () => {
  for (const wasm of [readFileSync(WASM), WASM, pathToFileURL(WASM)]) {
    assert.equal((await loadEgg({ wasm })).run("+(1, 2)"), 3);
  }
  await assert.rejects(loadEgg({ wasm: "missing.wasm" }), /Could not load egg.wasm from missing/);
  await assert.rejects(loadEgg({ wasm: new Uint8Array(9) }), /Could not load egg.wasm/);
});

test("messages follow the locale, and fall back to English", () => {
  const message = (locale) => errorOf(() => egg.run("x", { locale })).message;
  assert.equal(message("es-MX"), "Vinculación no definida: x");
  assert.equal(message("de"), "Undefined binding: x");
});

for (const engine of engines) {
  test(`${engine}: print is console.log by default`, (t) => {
    const log = t.mock.method(console, "log", () => {});
    egg.run('print(array("a"))', { engine });
    assert.deepEqual(log.mock.calls[0].arguments, ['["a"]']);
  });

  test(`${engine}: a value comes back as JavaScript's, and a function is opaque`, () => {
    const [list, again, fn] = egg.run(
      'do(define(a, array(1, "b", true, element("", 0))), array(a, a, fun(1)))',
      { engine },
    );
    assert.deepEqual(list, [1, "b", true, undefined]);
    assert.equal(list, again);
    assert.throws(fn, TypeError);
  });

  test(`${engine}: an error has the Egg call stack, innermost first`, () => {
    const source = "do(define(f, fun(g, g(1, 2))),\n  define(h, fun(f(fun(x, x)))),\n  h())";
    const error = errorOf(() => egg.run(source, { engine }));
    assert.match(error.hint, /^`g` expected 1\b.* got 2\.$/);
    assert.deepEqual(
      error.calls.map(({ name, line, column }) => `${name} ${line}:${column}`),
      ["f 2:17", "h 3:3"],
    );
  });

  test(`${engine}: an exception from print passes through`, () => {
    const cause = new Error("enough");
    const print = () => {
      throw cause;
    };
    assert.throws(() => egg.run("while(true, print(1))", { engine, print }), cause);
    assert.equal(egg.run("1", { engine }), 1);
  });

  test(`${engine}: a session keeps bindings through errors, and may rebind a built-in`, () => {
    const session = egg.session({ engine });
    session.run("define(add, fun(a, b, +(a, b)))");
    errorOf(() => session.run("do(define(kept, 4), nope)"));
    assert.equal(session.run("add(kept, 3)"), 7);
    session.run("set(+, *)");
    assert.equal(session.run("add(kept, 3)"), 12);
    assert.equal(egg.run("+(4, 3)", { engine }), 7);
    session.dispose();
    assert.match(errorOf(() => session.run("1")).message, /disposed/);
  });

  test(`${engine}: an operand keeps its value, though a later one calls what sets it`, () => {
    const source = "do(define(n, 1), define(bump, fun(set(n, 10))), array(+(n, bump()), n))";
    assert.deepEqual(egg.run(source, { engine }), [11, 10]);
  });

  test(`${engine}: the extras are off by default`, () => {
    const source = `define(a, append(array(), %(7, -4)))
      array(a, <=(1, 1), >=(1, 2), !=(1, "1"), not(0), floor(-2.5), and(1, false, nope), or(false, 2, nope))`;
    assert.equal(outcome(source, { engine }).error, "SyntaxError");
    assert.equal(
      outcome(source, { engine, extras: true }).value,
      "[[3], true, false, false, false, -3, false, 2]",
    );
  });
}

test("a job runs in slices, and can be abandoned", () => {
  const session = egg.session();
  const job = session.start("do(define(n, 0), while(true, set(n, +(n, 1))))");
  assert.equal(job.advance(0), false);
  assert.ok(session.run("n") > 0);
  assert.match(errorOf(() => job.advance(0)).message, /another input/);
  session.dispose();
});
