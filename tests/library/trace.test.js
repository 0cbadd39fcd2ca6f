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
