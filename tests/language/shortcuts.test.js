// Programs at the edges of the interpreter's short cuts, which random programs seldom reach. Each is
// held to the model, on both engines and in a session.

import assert from "node:assert/strict";
import { test } from "node:test";
import { compareRuns, compareSessions } from "../support/differential.js";
import { egg } from "../support/egg.js";

const thrice = (body) => `define(i, 0), while(<(i, 3), do(${body}, set(i, +(i, 1))))`;
const comparisons = (a, b) =>
  ["==", "!=", "<", "<=", ">", ">="].map(
    (op) => `${op}(${a}, ${b}), if(${op}(${a}, ${b}), 1, 0), fun(f, f(${a}, ${b}))(${op})`,
  );

const programs = {
  "strings that first differ around the end of the quick comparison": [63, 64, 65, 200].map(
    (length) =>
      `fun(s, fun(a, b, array(${comparisons("a", "b")}))(+(s, "a"), +(s, "b")))("${"x".repeat(length)}")`,
  ),
  "a list against a mark, with and without a comma": [
    `fun(a, b, array(${comparisons("a", "b")}))(array(array(1, 2), 3), "1,2,3")`,
    `fun(a, b, array(${comparisons("a", "b")}))(array(array("nil")), "nil")`,
    `fun(a, b, array(${comparisons("a", "b")}))(array(5), 5)`,
    'array(element("abc", array(1)), element("abc", array(array(2))), element("abc", array(1, 1)))',
  ],
  "a loop whose set may go outward, to what a function in it reads": [
    `do(define(x, 0), define(get, fun(x)),
       fun(do(${thrice("set(x, +(get(), 1))")}, define(x, 9), get()))())`,
  ],
  "a loop whose inlined call, or real call, sets what it reads": [
    `do(define(x, 0), define(up, fun(set(x, +(x, 1)))), fun(do(${thrice("up(), print(x)")}))())`,
    `do(define(x, 0), fun(up, do(${thrice("up(), print(x)")}))(fun(set(x, +(x, 1)))))`,
  ],
  "an inlined function that sets its parameter, or the variable that it was given": [
    "do(define(f, fun(n, set(n, +(n, 1)))), fun(a, array(f(a), a))(1))",
    "do(define(a, 1), define(f, fun(n, do(set(a, 5), n))), f(a))",
    "do(define(a, 1), define(f, fun(m, n, array(m, n))), f(a, set(a, 2)))",
  ],
  "an operand that a later operand's call sets": [
    "do(define(a, 1), define(g, fun(define(b, set(a, 5)))), +(a, g()))",
  ],
  "a remainder by what is not whole": ["fun(a, b, array(%(a, b), %(a, 1.1)))(100, 3.3)"],
  "division and remainder by a power of two": ["-4", "-0", "2.5", "9007199254740993", '"12"'].map(
    (n) => `fun(n, array(%(n, 4), /(1, %(n, 4)), /(n, 4), %(n, 3), %(n, 1)))(${n})`,
  ),
  "a built-in's name, before and after the program's own define of it": [
    "do(print(not(0)), define(not, fun(x, 7)), not(0))",
    "do(define(f, fun(not(0))), print(f()), define(not, fun(x, 7)), f())",
    "do(if(false, define(not, fun(x, 7)), 0), not(0))",
    `do(${thrice("print(not(0)), define(not, fun(x, 7))")})`,
    "do(define(not, fun(x, 7)), print(not(0)), set(not, floor), not(0))",
  ],
};

for (const [name, sources] of Object.entries(programs)) {
  test(name, () => {
    for (const source of sources) {
      assert.ok(compareRuns({ source, extras: true }), source);
      assert.ok(compareSessions({ parts: [source, source], extras: true }), source);
    }
  });
}

test("a program's own function is inlined, even under a built-in's name", () => {
  const source = "do(define(not, fun(x, ==(x, false))), while(not(print(1)), 0))";
  for (const extras of [false, true])
    assert.doesNotMatch(egg.listing(source, "bytecode", { extras }).text, /CALL/);
});
