// Where an undefined or a NaN came from.

import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, errorOf, outcome } from "../support/egg.js";

function trace(t, source, options) {
  const made = egg.trace(source, { extras: true, print() {}, ...options });
  t.after(() => made.dispose());
  return made;
}

/** The sentence of the step that made the program's value, up to what follows from it. */
function explain(t, source, options) {
  const made = trace(t, source, options);
  const origin = made.findOrigin({ step: made.length - 1 });
  return origin === undefined ? undefined : made.at(origin).sentence.split(/; |\.$/)[0];
}

const causes = [
  ["element(array(1, 2, 3), 3)", "undefined", "the array's last index is 2"],
  ['element("ab", "5")', "undefined", "the string's last index is 1"],
  ["element(array(), 0)", "undefined", "`[]` is empty, so it has no items"],
  ["element(array(1), -1)", "undefined", "an index is a whole number from 0 up, and `-1` is not"],
  ["element(array(1), 0.5)", "undefined", "an index is a whole number from 0 up, and `0.5` is not"],
  ["element(7, 0)", "undefined", "`7` is neither an array nor a string"],
  ["length(true)", "undefined", "`true` is neither an array nor a string"],
  ["element(array(1))", "undefined", "an argument is missing, and counts as `undefined`"],
  ["+(1)", "NaN", "an argument is missing, and counts as `undefined`"],
  ['*("2", "a")', "NaN", '`"a"` is not a number'],
  ["+(1, length(1))", "NaN", "`undefined` is not a number"],
  ["floor(array(1, 2))", "NaN", "`[1, 2]` is not a number"],
  ["/(0, 0)", "NaN", "no number is the answer to that"],
];

test("the step that made one says why, in every language", (t) => {
  for (const [source, value, why] of causes) {
    assert.equal(explain(t, source).split(" gives ")[1], `\`${value}\`: ${why}`);
    for (const locale of ["es", "pt", "fa"]) {
      const sentence = explain(t, source, { locale });
      assert.match(sentence, new RegExp(`\`${value}\`.*: `));
      assert.ok(!sentence.includes(why));
    }
  }
});

test("it is followed through bindings, calls, arrays, arithmetic and joins, past others", (t) => {
  const start = `define(xs, array(1)), element(xs, 4), /(0, 0), +("", element(xs, 6)),
    define(u, element(xs, 5)), define(n, -("a", 1)), element(xs, 7), /(0, 0), +("", element(xs, 8))`;
  const made = (ending) => explain(t, `do(${start}, ${ending})`)?.split(" gives")[0];
  for (const ending of [
    "u",
    "fun(x, fun(x))(print(u))()",
    "element(array(1, u), 1)",
    "array(1, array(2, u), n)",
    '+("Total: ", +(+("", u), "!"))',
    `do(define(s, +("", u)), while(<(length(s), 900), do(+(s, "?"), set(s, +(s, "ab")))), s)`,
    "do(while(<(length(xs), 40), set(xs, append(xs, 1))), append(xs, u))",
  ])
    assert.equal(made(ending), "`element([1], 5)`", ending);
  for (const ending of ["n", "floor(*(2, +(n, 1)))", '+(n, " km")'])
    assert.equal(made(ending), '`-("a", 1)`', ending);
  for (const ending of ["1", '"undefined"', "length(array(u))", "==(u, n)"])
    assert.equal(made(ending), undefined, ending);
});

test("each printed line has its own", (t) => {
  const source = `do(define(a, length(1)), define(b, length(2)), define(i, 0),
    while(<(i, 200000), set(i, +(i, 1))), print(b), print(0), print(array(a)), print())`;
  const made = trace(t, source);
  const madeBy = (line) => {
    const origin = made.findOrigin({ line });
    return origin && source.slice(made.at(origin).from, made.at(origin).to);
  };
  assert.deepEqual([-1, 0, 1, 2, 3, 4].map(madeBy), [
    undefined,
    "length(2)",
    undefined,
    "length(1)",
    "print()",
    undefined,
  ]);
  assert.equal(made.findOrigin({ step: 0 }), undefined);
  assert.match(errorOf(() => made.findOrigin({ line: "last" })).message, /line must be/);
  assert.match(errorOf(() => made.findOrigin()).message, /no step/);
});

test("a host's function can be the maker, but what the host bound has none", (t) => {
  const bindings = { log() {}, nothing: undefined };
  assert.equal(explain(t, "array(log(1))", { bindings }), "`log(1)` gives `undefined`");
  assert.equal(explain(t, "print(nothing)", { bindings }), undefined);
});

test("no program can tell two of them apart", (t) => {
  const source = `do(define(u, length(1)), define(v, length(2)), define(n, /(0, 0)), print(array(
    ==(u, v), !=(u, v), ==(n, n), <(u, v), ==(u, 0), ==(u, "undefined"), -(array(u), 1), +(u, ""),
    +(array(u, n), ""), not(u), if(n, 1, 2), element(array(1), n))), length(u))`;
  const made = trace(t, source);
  const { output, message } = outcome(source, { extras: true });
  assert.deepEqual(
    [made.lines(0, 9).map(({ text }) => text), made.error.message],
    [output, message],
  );
});

test("applying a non-function shows the value, whether or not the arguments do anything", () => {
  for (const args of ["0", "print(0)"]) {
    const { message, hint } = errorOf(() => egg.run(`fun(xs, xs(${args}))(array(1, +(1, 1)))`));
    assert.equal(message, "Applying a non-function.");
    assert.match(hint, /\[1, 2\]/);
  }
});
