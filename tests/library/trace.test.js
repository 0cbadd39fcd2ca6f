import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, errorOf } from "../support/egg.js";

const adder = "do(define(adder, fun(a, fun(b, +(a, b)))), adder(2)(3))";

function trace(t, source, options) {
  const made = egg.trace(source, { print() {}, ...options });
  t.after(() => made.dispose());
  return made;
}

const stepsOf = (made) => Array.from({ length: made.length }, (_, n) => made.at(n));

test("each evaluation is two steps, and a form's own words are none", (t) => {
  const source = "define(x, print(1))";
  assert.deepEqual(
    stepsOf(trace(t, source)).map(({ phase, from, to, value, printed }) =>
      [phase, source.slice(from, to), value, printed].join(" "),
    ),
    [
      `enter ${source}  0`,
      "enter print(1)  0",
      "enter print  0",
      "leave print <function> 0",
      "enter 1  0",
      "leave 1 1 0",
      "leave print(1) 1 1",
      `leave ${source} 1 1`,
    ],
  );
});

test("a closure keeps the scope of a call that has returned", (t) => {
  const from = adder.indexOf("a, b");
  const made = trace(t, adder);
  const step = made.at(made.find(-1, { node: { from, to: from + 1 }, phase: "leave" }));
  const [inner, outer] = step.scopes;
  assert.deepEqual([inner.parent, inner.returned, outer.returned], [outer.id, false, true]);
  assert.deepEqual(
    outer.bindings.map(({ name, value, read }) => [name, value, read]),
    [["a", "2", true]],
  );
  assert.match(step.sentence, /`a` is `2`, found one scope out/);
});

test("every step has a sentence in every language", (t) => {
  const source = `do(define(n, 0), while(<(n, 1), set(n, +(n, 1))), if(and(n, or(false, n)), ${adder}, 0), do())`;
  const all = ["en", "es", "pt", "fa"].map((locale) =>
    stepsOf(trace(t, source, { locale, extras: true })),
  );
  for (const n of all[0].keys()) {
    const sentences = all.map((steps) => steps[n].sentence);
    for (const sentence of sentences) assert.doesNotMatch(sentence, /^$|undefined|\[object/);
    assert.notEqual(sentences[0], sentences[1]);
    assert.notEqual(sentences[0], sentences[3]);
  }
});

test("it says what ended it", (t) => {
  const ending = (made) => [made.ending, made.length, made.error?.name];
  assert.deepEqual(ending(trace(t, "1")), ["value", 2, undefined]);
  assert.deepEqual(ending(trace(t, "do(1, nope)")), ["error", 4, "ReferenceError"]);
  assert.deepEqual(ending(trace(t, "while(true, 0)")), ["steps", 50_000_000, "RangeError"]);
  assert.equal(errorOf(() => trace(t, "1").at(2)).name, "RangeError");
  assert.equal(errorOf(() => egg.trace("f(")).name, "SyntaxError");
});

test("any of ten million steps is the same however it is reached", (t) => {
  const source =
    "do(define(n, 0), define(l, 0), while(true, set(l, array(print(set(n, +(n, 1))), fun(n)))))";
  const options = { limits: { steps: 10_000_000 } };
  const [forwards, backwards] = [trace(t, source, options), trace(t, source, options)];
  const steps = Array.from({ length: 20 }, (_, n) => n * 499_979 + 20_000);
  const seen = steps.map((step) => forwards.at(step));
  assert.deepEqual(
    steps.toReversed().map((step) => backwards.at(step)),
    seen.toReversed(),
  );
  const { printed } = seen.at(-1);
  assert.equal(forwards.lines(printed - 1, printed)[0].text, String(printed));
});

test("find stops at breakpoints in both directions", (t) => {
  const source = "do(define(n, 0),\nwhile(<(n, 3),\nset(n, +(n, 1))))";
  const made = trace(t, source);
  const breakpoints = [{ from: source.indexOf("set"), to: source.length }];
  const walk = (start, backwards) => {
    const found = made.find(start, { breakpoints, backwards, phase: "enter" });
    return found === undefined ? [] : [found, ...walk(found, backwards)];
  };
  const hits = walk(-1, false);
  assert.deepEqual(
    hits.map((step) => made.at(step).scopes[0].bindings[0].value),
    ["0", "1", "2"],
  );
  assert.deepEqual(walk(made.length, true), hits.toReversed());
});

const pow =
  "do(define(pow, fun(base, exp, if(==(exp, 0), 1, *(base, pow(base, -(exp, 1)))))), pow(2, 3))";

const reduced = ({ reduction }) =>
  reduction.waiting.reduce((inner, { before, after }) => before + inner + after, reduction.focus);

function assertInOrder(actual, expected) {
  let at = 0;
  for (const item of expected) {
    at = actual.indexOf(item, at);
    assert.ok(at >= 0, `${item} is missing from:\n${[...new Set(actual)].join("\n")}`);
  }
}

test("a recursion grows and unwinds, and sentences and calls carry their values", (t) => {
  const steps = stepsOf(trace(t, pow));
  assertInOrder(steps.map(reduced), [
    "pow(2, 3)",
    "if(==(3, 0), 1, *(base, pow(base, -(exp, 1))))",
    "*(2, pow(2, 2))",
    "*(2, *(2, pow(2, 1)))",
    "*(2, *(2, *(2, 1)))",
    "*(2, 4)",
    "8",
  ]);
  assertInOrder(
    steps.map(({ sentence }) => sentence.split(/[;,] (?=the|and|that)/)[0].replace(/\.$/, "")),
    [
      "`pow(2, 3)` makes a new scope with `base = 2, exp = 3`",
      "`*(2, 4)` gives `8`",
      "`pow(2, 3)` gives `8`",
    ],
  );
  assert.deepEqual(
    steps.find(({ callDepth }) => callDepth === 3).calls.map(({ text }) => text),
    ["pow(2, 1)", "pow(2, 2)", "pow(2, 3)"],
  );
});

test("each form shows what is left of it", (t) => {
  const cases = {
    "do(print(1), print(2), 3)": ["do(1, print(2), 3)", "do(2, 3)", "3"],
    "do(define(n, 0), while(<(n, 1), set(n, +(n, 1))))": [
      "while(<(0, 1), set(n, +(n, 1)))",
      "while(<(n, 1), set(n, +(0, 1)))",
      "false",
    ],
    "and(1, or(false, +(1, 1)), 3)": ["and(or(false, +(1, 1)), 3)", "and(2, 3)"],
    [adder]: ["fun(b, +(a, b))(3)", "+(2, b)", "5"],
    "fun(x, x)(+(1, 1))": ["fun(x, x)(2)", "2"],
    "fun(x, array(x, x, x, x, x))(+(1, 1))": ["fun(x, …)(2)"],
    "fun(f, f(1, 2))(+)": ["+(1, 2)"],
    "imprimir(array(1, 2, 3, 4, 5, 6, 7, +(4, 4)))": ["imprimir(array(1, 2, 3, 4, …, 7, 8))"],
  };
  for (const [source, expected] of Object.entries(cases))
    assertInOrder(stepsOf(trace(t, source, { extras: true })).map(reduced), expected);
});

test("a call keeps the values that it was given, though a parameter is set", (t) => {
  const steps = stepsOf(trace(t, "do(define(f, fun(n, do(set(n, 9), n))), f(1))"));
  assert.deepEqual(
    new Set(steps.flatMap(({ calls }) => calls.map(({ text }) => text))),
    new Set(["f(1)"]),
  );
});

test("a deep or wide reduction is bounded", (t) => {
  const deep = trace(t, "do(define(f, fun(n, +(1, f(n)))), f(0))", { limits: { steps: 100_000 } });
  const { reduction, callDepth } = deep.at(deep.length - 1);
  assert.equal(reduction.waiting.length, 100);
  assert.ok(callDepth > 5000 && Math.abs(reduction.depth - callDepth) <= 2);
  const wide = trace(
    t,
    `array(${`"${"x".repeat(500)}", `.repeat(2000)}${"array(".repeat(900)}${")".repeat(901)}`,
  );
  for (const n of [0, 2001, wide.length - 3, wide.length - 1])
    assert.ok(reduced(wide.at(n)).length < 600);
});

test("a function has a label beside its unchanged value", (t) => {
  const made = trace(t, "do(define(f, fun(a, b, a)), define(l, array(f, +, 1)))");
  const { bindings } = made.at(made.length - 1).scopes[0];
  assert.deepEqual(
    bindings.map(({ value, label, functionName }) => [value, label, functionName]),
    [
      ["<function>", "fun(a, b)", "f"],
      ["[<function>, <function>, 1]", "[fun(a, b), +, 1]", undefined],
    ],
  );
});

test("notable steps are counted one by one, from any checkpoint", (t) => {
  const made = trace(t, pow);
  let count = 0;
  for (
    let n = made.find(-1, { notable: true });
    n !== undefined;
    n = made.find(n, { notable: true })
  ) {
    assert.deepEqual([made.at(n).notableBefore, made.findNotable(count)], [count, n]);
    count++;
  }
  assert.ok(count > 40 && count < made.length);
  assert.equal(made.findNotable(count), undefined);

  // After the step that enters the loop, each pass has 8 steps, of which 3 are notable.
  const long = trace(t, "while(true, do(1, 2))", { limits: { steps: 20_000_000 } });
  for (const pass of [2_000_000, 7, 1_234_567])
    assert.equal(long.findNotable(1 + 3 * pass), 2 + 8 * pass);
});

test("a built-in is not said to be itself", (t) => {
  const sentences = stepsOf(trace(t, "imprimir(+(true, 1))")).map(({ sentence }) => sentence);
  assertInOrder(sentences, [
    "`imprimir` is `print`, found among the built-ins.",
    "`+` is found among the built-ins.",
    "`true` is found among the built-ins.",
  ]);
});

test("the last step of a failed run is about what failed, unless it was only cut short", (t) => {
  const bindings = {
    broken() {
      throw new Error("no");
    },
  };
  const last = (source, options) => {
    const made = trace(t, `do(define(f, fun(a, f(a))), ${source})`, { bindings, ...options });
    return made.at(made.length - 1).sentence;
  };
  for (const [source, code, message] of [
    ["f(1, +(1, 1))", "f(1, 2)", "Wrong number of arguments"],
    ["f()", "f()", "Wrong number of arguments"],
    ["array(7)(0)", "[7](0)", "Applying a non-function"],
    ["+(1, nope)", "nope", "Undefined binding: nope"],
    ["set(nope, +(1, 1))", "set(nope, 2)", "Setting undefined variable nope"],
    ["if(1, 2)", "if(1, 2)", "Wrong number of args to if"],
    ["length(print())", "length(undefined)", "Cannot take the length of undefined"],
    ["broken(1)", "broken(1)", "broken failed: no"],
    ["f(1)", "f(1)", "The call depth is past the limit of 9 calls"],
  ]) {
    const sentence = last(source, { limits: { callDepth: 9 } });
    assert.equal(sentence, `Evaluating \`${code}\` fails. ${message}.`);
  }
  for (const locale of ["es", "pt", "fa"]) assert.match(last("f(1, 2)", { locale }), /`f\(1, 2\)`/);
  assert.doesNotMatch(last("f(1)", { limits: { steps: 50 } }), /fails/);
});
