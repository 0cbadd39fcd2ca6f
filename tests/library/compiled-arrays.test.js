// JavaScript's operators recurse into an array, so compiled code must keep arrays away from them.
// The lists here are deep enough to overflow the stack wherever it does not.

import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, outcome, outcomeOf, standAloneOutcome } from "../support/egg.js";

const extras = true;
const repeat = (count, body) =>
  `do(define(i, 0), while(<(i, ${count}), do(${body}, set(i, +(i, 1)))))`;
const grown = (count, first, next) =>
  `fun(do(define(it, ${first}), ${repeat(count, `set(it, ${next})`)}, it))()`;
const deep = grown(20_000, "false", "array(1, it)");

function inSession(inputs, options) {
  let print;
  const session = egg.session({ extras, ...options, print: (line) => print(line) });
  const outcomes = inputs.map((input) =>
    outcomeOf((given) => {
      print = given;
      return session.run(input);
    }),
  );
  session.dispose();
  return outcomes;
}

function assertSessionsAgree(inputs) {
  const expected = inSession(inputs);
  assert.deepEqual(
    expected.filter(({ error }) => error),
    [],
  );
  assert.deepEqual(
    { inputs, got: inSession(inputs, { engine: "compiled" }) },
    { inputs, got: expected },
  );
}

function assertAllAgree(source) {
  const expected = outcome(source, { extras });
  assert.equal(expected.error, undefined, source);
  const check = (way, got) =>
    assert.deepEqual({ way, source, ...got }, { way, source, ...expected });
  check("run", outcome(source, { extras, engine: "compiled" }));
  check("file", standAloneOutcome(source, { extras }));
  check("session", inSession([source], { engine: "compiled" })[0]);
}

const operators = "+ - * / % == != < > <= >= element".split(" ");

test("every operator gives the interpreter's result for every pair of values", () => {
  const long = grown(40, "array()", "append(it, i)");
  const values = `0, 1, *(0, -(0, 1)), /(0, 0), true, false, "", "1", " 1", ",", "1,2", "1,2,", "1,",
    "0,1,2", "a", "false", +("", ${long}), array(), array(array()), array(1), array("1"), array(array(" 1")),
    array(false), array(*(0, -(0, 1))), array(element("", 0)), array("1,2"), array(1, 2), array(1, array(2)),
    array(array(), array()), array(array(1, 2)), array(1, element("", 0)), ${long}, array(${long})`;
  for (const operator of operators) {
    const row = `print(array(${operator}(a, b), passed(a, b), ${operator}(a, element("", 0)), floor(b)))`;
    assertAllAgree(`do(define(values, array(${values})), define(passed, ${operator}),
      ${repeat("length(values)", `define(a, element(values, i)), fun(${repeat("length(values)", `define(b, element(values, i)), ${row}`)})()`)})`);
  }
});

test("an array equals no function, not even the one in it", () => {
  assertAllAgree("array(==(array(+), +), !=(+, array(+)))");
});

test("every built-in takes a deep list on either side", () => {
  const others = ["0", "false", '"nil"', '"1,1,2"', "list"];
  const calls = operators.flatMap((operator) =>
    others.flatMap((other) => [`${operator}(list, ${other})`, `${operator}(${other}, list)`]),
  );
  const shown = calls.map((call) => (/^[+e]/.test(call) ? `length(+("", ${call}))` : call));
  assertAllAgree(`do(define(list, ${deep}), print(list), array(floor(list), ${shown}))`);
  const nested = grown(20_000, '"1"', "array(it)");
  assertAllAgree(`do(define(list, ${nested}), array(floor(list), ${shown}))`);
});

test("an array that holds another many times is compared without being spelt out", () => {
  const doubled = grown(200, "1", "array(it, it)");
  assertAllAgree(`do(define(it, ${doubled}),
    array(==(it, "1,1"), <(it, "1,2"), >("1,1", it), <(array(1, 2), it), -(it, 1), element("a", it)))`);
});

test("two arrays are ordered by no more of their texts than decides it", () => {
  const doubled = (leaf) => grown(200, leaf, "array(it, it)");
  assertAllAgree(`do(define(ones, ${doubled("1")}), define(twos, ${doubled("2")}),
    array(<(ones, twos), >(ones, twos), <(ones, array(1, 1)), >=(array(1, 1), ones)))`);

  const texts = [15, 16, 17, 63, 64, 65].flatMap((length) =>
    ["", "a", "b"].map((end) => "a".repeat(length) + end),
  );
  for (const left of texts) {
    const orders = texts.map(
      (right) =>
        `array(<(array("${left}"), array("${right}")), ==("${left}", array("${right}")), >=(array("${left}"), "${right}"))`,
    );
    const expected = texts.map((right) => [left < right, left === right, left >= right]);
    for (const engine of ["interpreter", "compiled"])
      assert.deepEqual(egg.run(`array(${orders})`, { extras, engine }), expected);
  }
});

test("a list is known for one by whichever way it reaches an operator", () => {
  const ways = [
    "do(define(a, list), define(b, 0), set(b, a), -(b, 1))",
    "-(define(a, list), 1)",
    "-(if(true, list, 0), if(false, 0, list))",
    "-(do(0, list), or(list, 0))",
    "-(and(1, list), 1)",
    "do(define(a, if(true, list, 0)), define(b, or(list, 0)), array(-(a, 1), -(b, 1)))",
    "-(element(array(list), 0), 1)",
    "-(element(append(array(), list), 0), 1)",
    "-(print(list), 1)",
    "do(define(f, fun(a, b, -(b, 1))), f(0, list))",
    "do(define(f, fun(list)), -(f(), 1))",
    "do(define(f, fun(list)), -(fun(g, g())(f), 1))",
    "do(define(f, fun(a, -(a, 1))), f(0), define(g, f), g(list))",
    "fun(a, -(a, 1))(list)",
    "do(define(a, 0), fun(set(a, list))(), -(a, 1))",
    "do(define(a, list), fun(do(if(false, define(a, 0), 0), -(a, 1)))())",
    "do(define(a, 0), fun(do(if(false, define(a, 0), 0), set(a, list)))(), -(a, 1))",
    "do(define(a, 0), fun(do(if(true, define(a, list), 0), -(a, 1)))())",
  ];
  const list = `define(list, false), ${repeat(20_000, "set(list, array(1, list))")}`;
  for (const way of ways) assertAllAgree(`do(${list}, ${way})`);
  assertAllAgree(`do(define(pair, array), -(${grown(20_000, "0", "pair(1, it)")}, 1))`);
});

test("so is a list from the host", () => {
  let list = false;
  for (let i = 0; i < 20_000; i++) list = [i, list];
  const run = (source, bindings) => egg.run(source, { engine: "compiled", bindings });
  assert.equal(run("==(list, false)", { list }), false);
  assert.equal(run("==(get(), false)", { get: () => list }), false);
});

test("so is a list that a later input brings to a session's function", () => {
  const isEnd = "define(isEnd, fun(list, ==(list, false)))";
  const state = "define(state, 0), define(isZero, fun(==(state, 0)))";
  const each = "do(define(state, 0), define(after, fun(f, do(f(), ==(state, 0)))))";
  const crowd = Array.from({ length: 1100 }, (_, at) => `define(v${at}, 0)`);
  const list = `do(define(list, ${deep}), 0)`;
  for (const inputs of [
    [isEnd, list, "isEnd(list)", "define(say, print)", "isEnd(list)"],
    [isEnd, list, "set(+, -)", "isEnd(list)"],
    [`do(${state})`, list, "isZero()", "do(set(state, list), isZero())"],
    [`do(${state})`, list, "do(define(state, list), isZero())"],
    [
      `do(${state})`,
      list,
      "fun(do(if(false, define(state, 0), 0), set(state, list), 0))()",
      "isZero()",
    ],
    [`do(${crowd}, ${state})`, list, "do(set(state, list), isZero())"],
    [each, list, "after(fun(set(state, list)))"],
    [
      `do(${state})`,
      "do(define(b, 0), define(copy, fun(set(state, b))))",
      list,
      "do(set(b, list), copy(), isZero())",
    ],
    [
      "do(define(get, fun(0)), define(isZero, fun(==(get(), 0))))",
      list,
      "define(get, fun(list))",
      "isZero()",
    ],
    [
      "do(define(get, fun(0)), define(isZero, fun(==(get, 0))))",
      list,
      "do(set(get, list), isZero())",
    ],
  ])
    assertSessionsAgree(inputs);
});

test("operators stay JavaScript's where no array can reach them", () => {
  const code = egg.compile(`do(
    define(sum, fun(items, do(define(total, 0),
      ${repeat("length(items)", "set(total, +(total, element(items, i)))")}, total))),
    print(*(sum(array(1, 2)), 2)))`);
  for (const part of ["i < $length(items)", "total + $element(items, i)", "sum([1, 2]) * 2"])
    assert.ok(code.includes(part), code);
});

test("appending leaves every earlier array as it was", () => {
  for (const count of [31, 32, 33, 34, 70]) {
    assertAllAgree(`do(define(a, ${grown(count, "array()", "append(it, i)")}),
      define(b, append(a, 0)), define(c, append(a, *(0, -(0, 1)))), define(same, append(a, 0)),
      define(bb, append(b, "b")), define(cc, append(c, "c")), define(more, append(append(same, 1), a)),
      define(at, fun(items, i, element(items, i))),
      print(array(a, b, c, bb, cc, more)),
      array(/(1, at(bb, ${count})), /(1, at(cc, ${count})), ==(b, same), ==(b, b), length(more),
        at(a, ${count}), at(a, ${count - 1}), at(b, "${count}"), at(a, -(0, 1)), at(a, /(1, 2)), at(a, "shared"), more))`);
  }
});

test("appended arrays reach a binding, and a later input, as any other", () => {
  const long = grown(50, "array()", "append(it, i)");
  const expected = Array.from({ length: 50 }, (_, at) => at);
  const take = (items) => assert.deepEqual(items, [expected]);
  egg.run(`take(array(${long}))`, { extras, engine: "compiled", bindings: { take } });
  assertSessionsAgree(["define(first, fun(a, element(a, 0)))", `define(a, ${long})`, "first(a)"]);
});

test("a value is cut short where the interpreter cuts it", () => {
  const sources = [
    deep,
    grown(500, "0", "array(it, i)"),
    grown(99, "array()", "append(it, array())"),
    grown(99, "1", "array(it, it)"),
    '"abcdefghijklmnop"',
    'array("abcdefghij", "k")',
  ];
  for (const source of sources) {
    const [expected, got] = ["interpreter", "compiled"].map((engine) => {
      const session = egg.session({ extras, engine });
      const job = session.start(source);
      job.advance(Infinity);
      const texts = [0, 1, 2, 3, 7.5, 12, 13, 18, 100].map((length) => job.show(length));
      session.dispose();
      return texts;
    });
    assert.deepEqual(got, expected);
  }
});
