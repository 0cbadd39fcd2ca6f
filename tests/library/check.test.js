import assert from "node:assert/strict";
import { test } from "node:test";
import { mistakes } from "../programs/mistakes.js";
import { conformance, egg, engines, errorOf } from "../support/egg.js";

const apply = (source, { from, to, insert }) => source.slice(0, from) + insert + source.slice(to);
const severities = (source, options) => egg.check(source, options).map(({ severity }) => severity);
const quiet = { print() {} };

for (const { source, underlined, hint, fixed, needsExtras } of mistakes) {
  test(`explains ${JSON.stringify(source)}`, () => {
    const [found, ...others] = egg.check(source);
    assert.deepEqual([found.severity, others], ["error", []]);
    assert.equal(source.slice(found.from, found.to), underlined);
    assert.match(found.hint, hint);
    assert.equal(found.fix && apply(source, found.fix), fixed);
    assert.equal(found.needsExtras, needsExtras);
    if (fixed) assert.deepEqual(egg.check(fixed), []);
    if (needsExtras) assert.deepEqual(egg.check(source, { extras: true }), []);

    const { severity: _severity, from: _from, to: _to, ...advice } = found;
    for (const engine of engines) {
      const error = errorOf(() => egg.run(source, { ...quiet, engine })).toJSON();
      assert.deepEqual(error, { ...error, ...advice });
    }
  });
}

test("every hint is translated", () => {
  for (const { source } of mistakes) {
    const hints = ["en", "es", "pt-BR", "fa"].map(
      (locale) => egg.check(source, { locale })[0].hint,
    );
    assert.equal(new Set(hints).size, 4, source);
    for (const hint of hints) assert.doesNotMatch(hint, /undefined|NaN|\[object/);
  }
});

test("a missing parenthesis points to the open one", () => {
  assert.deepEqual(egg.check("do(1, array(2)")[0].related, { from: 2, to: 3 });
});

test("a built-in with the wrong number of arguments gets a warning", () => {
  for (const [source, hint] of [
    ["+(1, 2, 3)", /takes 2 arguments and has 3.*silently drops/],
    ["print(1, 2)", /takes 1 argument and has 2.*silently drops/],
    ["-(5)", /gives NaN.*`-\(0, 5\)`/],
    ["*(5)", /gives NaN/],
  ]) {
    assert.deepEqual(severities(source), ["warning"]);
    assert.match(egg.check(source)[0].hint, hint);
  }
  assert.equal(apply("-(5)", egg.check("-(5)")[0].fix), "-(0, 5)");
  assert.deepEqual(severities("do(define(+, fun(a, b, c, a)), +(1, 2, 3))"), []);
});

test("a define that hides a name that its function reads gets a note", () => {
  const around = (body) => `do(define(n, 0), fun(${body}))`;
  const [note] = egg.check(around("define(n, +(n, 1))"));
  assert.deepEqual([note.severity, note.from, note.related], ["info", 28, { from: 10, to: 11 }]);
  assert.match(note.hint, /makes a local `n`.*`set\(n, …\)`/);
  assert.deepEqual(severities(around("while(<(n, 3), define(n, +(n, 1)))")), ["info"]);
  assert.deepEqual(severities(around("do(define(n, 1), n)")), []);
  assert.deepEqual(severities(around("n, define(n, +(n, 1))")), []);
});

test("an invisible character is shown where a name is defined, but Persian keeps its joiner", () => {
  const [odd, unbound] = egg.check("do(define(total\u200b, 1), total)");
  assert.deepEqual([odd.severity, odd.fix.insert], ["warning", "total"]);
  assert.match(unbound.hint, /Where this name is defined.*U\+200B/);
  assert.deepEqual(severities("do(define(نام\u200cها, 1), نام\u200cها)"), []);
});

test("a mistake is an error only where a run must reach it", () => {
  assert.deepEqual(severities("do(define(f, fun(nope)), f())"), ["error"]);
  assert.deepEqual(severities("do(define(f, fun(nope)), 1)"), ["warning"]);
  assert.deepEqual(severities("if(true, 1, if())"), ["warning"]);
  for (const { source, error } of conformance) {
    if (!error) assert.ok(!severities(source).includes("error"), source);
  }
});

test("a set looks for its name after its value, which may define it", () => {
  for (const value of ["define(x, 1)", "if(print(true), define(x, 1), 0)"]) {
    for (const around of ["@", "fun(@)()", "while(==(@, 0), 0)"]) {
      const source = around.replace("@", `set(x, ${value})`);
      assert.deepEqual(egg.check(source), [], source);
    }
  }
  assert.deepEqual(
    egg.check("set(first, set(second, third))").map(({ from }) => from),
    [4, 15, 23],
  );
});

test("many warnings do not hide an error", () => {
  const found = severities(`do(${"-(1), ".repeat(500)}nope)`);
  assert.deepEqual([found.length, found.at(-1)], [101, "error"]);
});

test("namesAt lists what is in scope, in a text that is still being typed", () => {
  const source = "do(define(a, 1), fun(hidden, 2), fun(b, print, ";
  const names = egg.namesAt(source, source.length, { bindings: { host: 1 } });
  const kinds = Object.fromEntries(names.map(({ name, kind }) => [name, kind]));
  assert.deepEqual(
    ["a", "b", "print", "host", "hidden", "while", "length", "floor"].map((name) => kinds[name]),
    ["binding", "parameter", "parameter", "binding", undefined, "form", "builtin", undefined],
  );
});

test("a run's hint shows what was called, and tells a recursion from a loop", () => {
  const hintOf = (source) => errorOf(() => egg.run(source, { limits: { steps: 50_000 } })).hint;
  assert.match(hintOf("do(define(xs, array(1, 2)), xs(0))"), /its value, `\[1, 2\]`, is not/);
  assert.match(hintOf("while(true, 1)"), /A loop/);
  const twice = "fun(n, if(<(n, 1), 1, +(f(-(n, 1)), f(-(n, 1)))))";
  assert.match(hintOf(`do(define(f, ${twice}), f(50))`), /calling itself/);
});
