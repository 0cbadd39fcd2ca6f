import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, engines, errorOf, outcome } from "../support/egg.js";

const call = (name, ...args) => ({ type: "apply", operator: { type: "word", name }, args });
const value = (literal) => ({ type: "value", value: literal });

const forms = {
  unless(args) {
    if (args.length !== 2) throw new SyntaxError("it takes two arguments");
    return call("if", args[0], value(false), args[1]);
  },
  for: ([name, from, to, body]) =>
    call(
      "do",
      call("define", name, from),
      call(
        "while",
        call("<", name, to),
        call("do", body, call("set", name, call("+", name, value(1)))),
      ),
    ),
  twice: ([body]) => call("do", body, body),
  broken: () => call("missing"),
  forever: () => call("forever"),
  nonsense: () => 7,
};

for (const engine of engines) {
  const run = (source, options) => egg.run(source, { engine, ...options });

  test(`${engine}: bindings are values and functions in the built-ins' scope`, () => {
    const bindings = {
      limit: 3,
      words: ["a", ["b"]],
      sum: (items) => items[0] + items[1],
      same: (x) => x,
    };
    assert.deepEqual(
      run("array(limit, words, sum(array(1, 2)), same(fun(x, x))(5))", { bindings }),
      [3, ["a", ["b"]], 3, 5],
    );
    assert.equal(run("do(define(limit, 9), limit)", { bindings }), 9);
    assert.equal(run("+(2, 3)", { bindings: { "+": (a, b) => a * b } }), 6);
  });

  test(`${engine}: an exception in a binding is an EggError at the call`, () => {
    const cause = new RangeError("too far");
    const fail = () => {
      throw cause;
    };
    const error = errorOf(() => run("do(1, fail(2))", { bindings: { fail } }));
    assert.deepEqual(
      [error.name, error.message, error.from, error.to, error.cause],
      ["RangeError", "fail failed: too far", 6, 13, cause],
    );
  });

  test(`${engine}: a value that Egg cannot hold is a TypeError that names it`, () => {
    const circle = [];
    circle.push(circle);
    for (const [unfit, description] of [
      [null, /null/],
      [{}, /Object/],
      [[1n], /1n/],
      [circle, /cyclic/],
    ]) {
      for (const [source, odd] of [
        ["1", unfit],
        ["odd()", () => unfit],
      ]) {
        const { name, message } = errorOf(() => run(source, { bindings: { odd } }));
        assert.equal(name, "TypeError");
        assert.match(message, /^odd gives/);
        assert.match(message, description);
      }
    }
  });

  test(`${engine}: a callback may run Egg again`, () => {
    const lines = [];
    const big = 'do(define(s, "ab"), while(<(length(s), 30000000), set(s, +(s, s))), length(s))';
    const print = (line) => lines.push(run(`+(${line}, 1)`));
    const bindings = { inner: () => egg.run(big) };
    assert.deepEqual(run('array("x", print(1), inner(), print(2))', { print, bindings }), [
      "x",
      1,
      2 ** 25,
      2,
    ]);
    assert.deepEqual(lines, [2, 3]);
  });

  test(`${engine}: forms turn argument trees into a tree`, () => {
    const source = "for(i, 0, 3, unless(==(i, 1), twice(print(i))))";
    assert.deepEqual(outcome(source, { engine, forms }).output, ["0", "0", "2", "2"]);
  });

  test(`${engine}: errors in a form's result point to the user's source`, () => {
    for (const [source, place, message] of [
      ["unless(false, nope)", "nope", /Undefined binding: nope/],
      ["do(1, broken())", "broken()", /Undefined binding: missing/],
      ["do(1, unless(1))", "unless(1)", /unless failed: it takes two/],
      ["do(1, nonsense())", "nonsense()", /nonsense gave 7/],
      ["do(1, forever())", "forever()", /nesting/],
    ]) {
      const error = errorOf(() => run(source, { forms }));
      assert.equal(source.slice(error.from, error.to), place);
      assert.match(error.message, message);
    }
    assert.equal(run("if(true, 1, unless())", { forms }), 1);
  });

  test(`${engine}: a function of one run cannot enter another`, () => {
    const bindings = { stray: run("fun(1)") };
    assert.match(errorOf(() => run("1", { bindings })).message, /function of another run/);
  });

  test(`${engine}: a node whose place is outside the source has its form's`, () => {
    const far = () => ({ type: "word", name: "nope", from: 1, to: 500 });
    const { from, to } = errorOf(() => run("do(1, far())", { forms: { far } }));
    assert.deepEqual([from, to], [6, 11]);
  });

  test(`${engine}: both work in a session`, () => {
    const session = egg.session({ engine, forms, bindings: { double: (n) => n * 2 } });
    session.run("define(f, fun(n, unless(false, double(n))))");
    assert.equal(session.run("unless(false, f(4))"), 8);
    session.dispose();
  });
}

test("check knows their names", () => {
  const options = { forms, bindings: { double: (n) => n * 2 } };
  const hints = (source) => egg.check(source, options).map(({ hint, message }) => hint ?? message);
  assert.deepEqual(hints("for(i, 0, 3, double(i))"), []);
  assert.deepEqual(hints("unles(1, dooble(2))"), [
    "Did you mean `unless`?",
    "Did you mean `double`?",
  ]);
  assert.deepEqual(hints("twice(dooble(2))"), ["Did you mean `double`?"]);
  assert.deepEqual(hints("unless(1)"), ["unless failed: it takes two arguments"]);
});

test("a trace calls a binding once, however it is scrubbed", () => {
  let calls = 0;
  const trace = egg.trace("+(next(), next())", { bindings: { next: () => ++calls } });
  for (const step of [trace.length - 1, 0, 6, 3]) trace.at(step);
  assert.deepEqual([trace.at(trace.length - 1).value, calls], ["3", 2]);
  trace.dispose();
});

test("a trace replays a binding's results from any checkpoint", () => {
  let calls = 0;
  const source = "do(define(n, 0), while(<(n, 100000), set(n, next())), n)";
  const trace = egg.trace(source, { bindings: { next: () => ++calls } });
  const node = { from: source.indexOf("next"), to: source.indexOf("), n)") - 1 };
  trace.at(0);
  const last = trace.find(trace.length, { node, phase: "leave", backwards: true });
  assert.deepEqual([trace.at(last).value, calls], ["100000", 100_000]);
  trace.dispose();
});

test("a trace replays an array as the binding gave it, though the host has changed it since", () => {
  const list = [1];
  const trace = egg.trace("list()", { bindings: { list: () => list } });
  list.push(2);
  assert.equal(trace.at(trace.length - 1).value, "[1]");
  trace.dispose();
});

test("a binding may go to and fro in one trace while another is being recorded", () => {
  egg.trace("0").dispose();
  const earlier = egg.trace("+(1, 2)");
  const bindings = { look: (step) => earlier.at(step).value };
  const later = egg.trace("array(look(7), look(4))", { bindings });
  assert.equal(later.at(later.length - 1).value, '["3", "1"]');
  for (const trace of [earlier, later]) trace.dispose();
});

test("a form whose tree goes wrong halfway leaves none of it behind", () => {
  const one = { type: "value", value: 1 };
  const broken = () => ({ type: "apply", operator: one, args: [one, "no tree"] });
  for (const engine of engines) {
    const options = { engine, forms: { broken } };
    assert.deepEqual(egg.run("array(7, if(false, broken(), 8))", options), [7, 8]);
    assert.match(errorOf(() => egg.run("array(7, broken())", options)).message, /not a tree/);
  }
});
