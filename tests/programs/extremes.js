// Programs at and past the limits. `value` is how the result is shown; `limit` matches the message
// of its RangeError. `compiled` is the limit that JavaScript's own engine may meet first.

import assert from "node:assert/strict";

const list = (count, item) => Array.from({ length: count }, (_, n) => item(n)).join(", ");
const nested = (depth, open) => `${open.repeat(depth)}1${")".repeat(depth)}`;
const chained = (depth) => `do(define(f, fun(f)), f${"()".repeat(depth - 1)}, 1)`;
const withList = (use) =>
  `do(define(l, 0), define(n, 0), while(<(n, 1000000), do(set(l, array(l)), set(n, +(n, 1)))), ${use})`;
const withShared = (use) =>
  `do(define(a, array(1)), define(n, 0), while(<(n, 60), do(set(a, array(a, a)), set(n, +(n, 1)))), ${use})`;

const MANY = 100_000;
const nesting = /nesting is past the limit of 1,000/;
const memory = /memory limit/;
const stack = /limit of JavaScript's stack/;

/** Each makes its source only when asked, since some are large. */
export const extremes = {
  "1,000 nested arguments": { make: () => nested(1000, "+(1, "), value: "1001" },
  "1,000 nested elements": {
    make: () => `${"element(".repeat(1000)}"a"${", 0)".repeat(1000)}`,
    value: '"a"',
  },
  "1,000 nested functions": {
    make: () => nested(1000, "fun(a, "),
    value: "<function>",
    compiled: stack,
  },
  "1,000 nested conditions": { make: () => nested(1000, "if(false, 0, "), value: "1" },
  "1,000 nested loops": { make: () => nested(1000, "while(false, "), value: "false" },
  "1,000 nested calls": { make: () => `fun(f, ${nested(998, "f(")})(fun(x, x))`, value: "1" },
  "1,000 chained calls": { make: () => chained(1000), value: "1" },
  "1,001 nested arguments": { make: () => nested(1001, "do("), limit: nesting },
  "1,001 chained calls": { make: () => chained(1001), limit: nesting },
  "a million nested arguments": { make: () => nested(1e6, "do("), limit: nesting },
  "a million chained calls": { make: () => chained(1e6), limit: nesting },
  "recursion 500,000 deep": {
    make: () => "do(define(f, fun(n, if(==(n, 0), 0, +(1, f(-(n, 1)))))), f(500000))",
    value: "500000",
    compiled: stack,
  },
  "recursion without end": {
    make: () => "do(define(f, fun(+(1, f()))), f())",
    limit: /call depth is past the limit of 1,000,000/,
    compiled: stack,
  },
  "a string doubled for ever": {
    make: () => 'do(define(s, "ab"), while(true, set(s, +(s, s))))',
    limit: memory,
  },
  "a list that grows for ever": {
    make: () => "do(define(l, 0), while(true, set(l, array(1, 2, 3, l))))",
    limit: memory,
    isUnboundedWhenCompiled: true,
  },
  "a million-deep list, collected": {
    make: () => withList("while(>(n, 0), do(array(n, n, n, n), set(n, -(n, 1)))), length(l)"),
    value: "1",
  },
  "a million-deep list, printed": { make: () => withList("length(print(l))"), value: "1" },
  "a million-deep list, joined": {
    make: () => withList('+(l, "!")'),
    value: '"0!"',
  },
  "a million-deep list, returned": { make: () => withList("l"), value: /^\[{50}/ },
  "a shared array, printed": { make: () => withShared("print(a)"), limit: memory },
  "a shared array, compared": {
    make: () => withShared('array(==(a, "1,1"), <(a, "2"))'),
    value: "[false, true]",
  },
  "a shared array, joined": { make: () => withShared('+(a, "")'), limit: memory },
  "a shared array, as a number or a key": {
    make: () => withShared("array(==(a, 2), element(a, a))"),
    value: "[false, undefined]",
  },
  "a shared array, returned": { make: () => withShared("a"), value: /^\[{50}/ },
  "100,000 arguments": { make: () => `length(array(${list(MANY, String)}))`, value: "100000" },
  "100,000 parameters": {
    make: () => `fun(${list(MANY, (n) => `p${n}`)}, +(p0, p99999))(${list(MANY, String)})`,
    value: "99999",
    compiled: stack,
  },
  "100,000 locals": {
    make: () => `fun(do(${list(MANY, (n) => `define(v${n}, ${n})`)}, fun(+(v1, v99999))))()()`,
    value: "100000",
  },
  "100,000 constants": {
    make: () => `fun(s, do(${list(MANY, (n) => `set(s, "c${n}")`)}))(0)`,
    value: '"c99999"',
  },
  "100,000 unbound names": {
    make: () => `if(true, 1, do(${list(MANY, (n) => `define(known${n}, unknown${n})`)}))`,
    value: "1",
  },
  "a 10 MB string": { make: () => `length(print("${"x".repeat(1e7)}"))`, value: "10000000" },
  "a source past the limit": {
    make: () => `1${" ".repeat(2 ** 24)}`,
    limit: /source is past the limit of 16,777,216/,
  },
  "NUL and lone surrogates": {
    make: () => 'do(define(a\0\ud800, "\0\udc00"), length(print(+(a\0\ud800, "\ud800"))))',
    value: "3",
  },
};

/** Holds a result as it is shown, or else an error's message, against what is expected. */
export function assertOutcome(shown, message, { value, limit }) {
  if (limit) assert.match(message ?? `It gave ${shown}`, limit);
  else if (typeof value === "string") assert.equal(message ?? shown, value);
  else assert.match(message ?? shown, value);
}
