import assert from "node:assert/strict";
import { test } from "node:test";
import { kindsOfMany, manyMistakes } from "../programs/many-mistakes.js";
import { egg, errorOf, outcome } from "../support/egg.js";
import { Random } from "../support/random.js";
import {
  applyFix,
  isSameProgram,
  layouts,
  mendings,
  programsIn,
  slipKinds,
  slipsIn,
  study,
  tally,
} from "../support/slips.js";

const programs = programsIn("tests/programs/working");
const mended = (source, options) => mendings(source, options).at(-1);
const afterOneClick = (source, options) => mendings(source, options)[1];

test("a working program gets no alarm, in any layout", () => {
  assert.equal(programs.length, 24);
  for (const source of programs) {
    assert.equal(outcome(source).error, undefined, source);
    for (const layOut of Object.values(layouts)) assert.deepEqual(egg.check(layOut(source)), []);
  }
});

test("the first fix restores a program after one slip", () => {
  const outcomes = study(programs, 2, new Random(7));
  const { restored, wrong, onLine } = tally(outcomes);
  assert.ok(restored >= 95 && wrong <= 1.5 && onLine >= 98, `${restored} ${wrong} ${onLine}`);
  for (const kind of slipKinds) {
    assert.ok(tally(outcomes.filter((it) => it.kind === kind)).restored >= 90, kind);
  }
});

test("several slips are mended one after another", () => {
  const random = new Random(3);
  const results = programs.flatMap((source) =>
    random.some(5, 5, () => {
      const slips = random
        .some(3, 3, () => slipsIn(source, random.pick(slipKinds), 1, random))
        .flat()
        .sort((one, other) => other.from - one.from)
        .filter((slip, at, all) => at === 0 || slip.to + 20 < all[at - 1].from);
      return isSameProgram(mended(slips.reduce(applyFix, source)), source);
    }),
  );
  const share = results.filter(Boolean).length / results.length;
  assert.ok(share > 0.8, `${share}`);
});

test("a slip is mended beside a mistake that has nothing to do with it", () => {
  for (const other of ["print(1, 2)", "if(true, 1)", "while(false, 1, 2)", "mystery(3)", "-(5)"]) {
    const source = `do(\n  ${other},\n  define(n, +(1, 2)),\n  print(n))`;
    for (const [right, slip] of [
      ["2)),\n  p", "2),\n  p"],
      ["2)),\n  p", "2))),\n  p"],
      ["+(1", "+1"],
      ["n, +", "n +"],
      ["(n))", "(n)"],
    ]) {
      assert.equal(afterOneClick(source.replace(right, slip)), source, slip);
    }
  }
});

test("one click mends all of one kind", () => {
  for (const [source, fixed] of [
    ["do(print(“a, b”),\n   print(‘it’s’), «c»)", 'do(print("a, b"),\n   print("it’s"), "c")'],
    ["do(print(“a”), print(“b”))", 'do(print("a"), print("b"))'],
    ["print(1))))", "print(1)"],
    ["do(print(+(1, 2", "do(print(+(1, 2)))"],
    ["array(1 2 3 4)", "array(1, 2, 3, 4)"],
    ['array(1، 2، "a، b")', 'array(1, 2, "a، b")'],
    ["+(۱۲, ۳)", "+(12, 3)"],
    ['// it\'s one\nprint("a//b") // two', '# it\'s one\nprint("a//b") # two'],
    ["do(print(1); print(2);)", "do(print(1), print(2))"],
    ["do(pritn(1), pritn(2))", "do(print(1), print(2))"],
    ["do(:=(n, 1), :=(n, 2), n)", "do(define(n, 1), set(n, 2), n)"],
  ]) {
    assert.equal(afterOneClick(source), fixed);
  }
});

test("a comment stays a comment, and line ends stay as they are", () => {
  assert.equal(mended("print(1)\nprint(2)\n// done"), "do(\n  print(1),\n  print(2))\n# done");
  assert.equal(mended("print(1)\r\nprint(2)\r\n"), "do(\r\n  print(1),\r\n  print(2))\r\n");
});

test("a name that is misspelt where it is bound is marked there, once", () => {
  for (const [source, typo, name] of [
    ["do(define(f, fun(vall, *(val, 2))), f(1))", "vall", "val"],
    ["do(define(totl, 1),\n   print(total),\n   +(total, 1))", "totl", "total"],
    ["do(define(cuont, 0), while(<(count, 3), define(count, +(count, 1))))", "cuont", "count"],
  ]) {
    const [found, ...others] = egg.check(source);
    assert.deepEqual([source.slice(found.from, found.to), others], [typo, []]);
    assert.equal(applyFix(source, found.fix), source.replace(typo, name));
    assert.deepEqual(errorOf(() => egg.run(source)).fix, found.fix);
  }
});

test("a name that a loop defines on an earlier pass is no mistake", () => {
  const source = `do(define(i, 0),
    while(<(i, 2), do(if(>(i, 0), print(last), false), define(last, i), define(i, +(i, 1)))))`;
  assert.deepEqual(egg.check(source), []);
});

test("where two repairs are close, both are named and neither is the fix", () => {
  for (const [source, ...both] of [
    ["fun(cat, car, cab)", "fun(cat, car, cat)", "fun(cat, car, car)"],
    ["array(1,+(123))", "array(1,+(12,3))", "array(1,+(1,23))"],
  ]) {
    const [found] = egg.check(source);
    assert.equal(found.fix, undefined);
    assert.match(found.hint, /\(1\).*\(2\)/);
    assert.deepEqual(
      found.alternatives.map((fix) => applyFix(source, fix)),
      both,
    );
  }
});

test("no fix swaps one meaning for another", () => {
  for (const source of [
    "<=(1, 2)",
    "**(2, 3)",
    "x(2, 3)",
    "f(1, 2, 3)",
    "get(array(1), 0)",
    "print(list)",
    "print(null)",
    "array(1 + 2 + 3)",
    "do(define(odd, fun(n, n)), odd(1), fun(a, b, add(a, b)))",
    "do(define(f, fun(item, item)), define(items, array(1)), f(items), print(item))",
    "if x then y else z",
  ]) {
    assert.deepEqual(mendings(source), [source]);
  }
});

test("push is told that arrays never change", () => {
  const source = "do(define(xs, array(1)), push(xs, 2), xs)";
  const [found] = egg.check(source);
  assert.match(found.hint, /never change.*`set\(xs, append\(xs, 2\)\)`.*extras/);
  assert.equal(found.fix, undefined);
  assert.deepEqual(egg.run(mended(source, { extras: true }), { extras: true }), [1, 2]);
});

test("repairs know the host's names and forms, and a session's", () => {
  const options = { bindings: { shout: () => 1 }, forms: { unless: (args) => args[1] } };
  assert.equal(mended("unless(false, shout1))", options), "unless(false, shout(1))");
  assert.equal(mended("unless(false, shuot(1))", options), "unless(false, shout(1))");
  const session = egg.session();
  session.run("define(double, fun(n, *(n, 2)))");
  const { fix } = errorOf(() => session.run("double4)"));
  session.dispose();
  assert.equal(applyFix("double4)", fix), "double(4)");
});

test("with extras, expressions stand side by side and numbers have signs", () => {
  const options = { extras: true };
  assert.equal(mended("print(1),\nprint(2),\nprint(3)", options), "print(1)\nprint(2)\nprint(3)");
  assert.equal(mended("define(a, 1\nprint(a)", options), "define(a, 1)\nprint(a)");
  assert.equal(mended("print(-1, 2))", options), "print(-(1, 2))");
});

test("a guess is given even where no fix is", () => {
  const [{ fix, guess }] = egg.check("if(true, ");
  assert.deepEqual([fix, guess], [undefined, [{ from: 8, to: 8, insert: ")" }]]);
  assert.equal(errorOf(() => egg.parse("if(true, ")).name, "SyntaxError");
});

test("a long text is mended too, and a huge one is at least explained", () => {
  const long = (count) => `do(\n${"  print(+(1, 2)),\n".repeat(count)}  print(3),\n  0)`;
  assert.equal(afterOneClick(long(10_000).replace("(3)", "(3")), long(10_000));
  assert.match(egg.check(long(100_000).slice(0, -1))[0].hint, /each `\(` has its `\)`/);
  assert.match(egg.check(long(100_000).replace("print(3", "pritn(3"))[0].hint, /`print`/);
});

for (const kind of kindsOfMany) {
  test(`the number of fixes does not grow with the mistakes: ${kind}`, () => {
    for (const count of [12, 110, 2500]) {
      const { written, meant } = manyMistakes(kind, count);
      const texts = mendings(written);
      assert.ok(texts.at(-1) === meant && texts.length <= 3, `${count}: ${texts.length} texts`);
    }
  });
}

test("a fix for many leaves those that are in doubt, or of another kind", () => {
  const others = "fun(cat, car, cab), fun(mix, max(mix, 2)), mystery, 0";
  const { written, meant } = manyMistakes("different typos", 2500);
  const withOthers = (source) => `do(${others}, ${source}, ${others})`;
  assert.ok(mended(withOthers(written)) === withOthers(meant));
});

test("wrong counts alone move no parenthesis, however many they are", () => {
  const source = 'do(define(f, fun(q, q)), define(k, fun(k(1, f(k(1, 2))))), print("ok"))';
  assert.deepEqual(mendings(source), [source]);
});

test("a hint under 'Unexpected text after program' is about the second expression", () => {
  for (const [second, fixed] of [
    ["print('a')", 'print("a")'],
    ["print('a b')", 'print("a b")'],
    ["print(2);", "print(2)"],
    ["print(2", "print(2)"],
    ['print("a)', 'print("a")'],
    ["print(-1)", "print(-(0, 1))"],
    ["print(+(-1, 2))", "print(+(-(0, 1), 2))"],
    ["-1", "-(0, 1)"],
  ]) {
    const source = `print(1)\n${second}`;
    const [{ message, hint, from }] = egg.check(source);
    assert.deepEqual([message, from], ["Unexpected text after program", 9]);
    assert.match(hint, /one expression/, source);
    assert.equal(mended(source), `do(\n  print(1),\n  ${fixed})`);
  }
});

const guessed = (source) => egg.check(source)[0].guess?.toReversed().reduce(applyFix, source);

test("a guess agrees with the fix, and keeps the operands of an operator in place", () => {
  for (const source of ["print(1 + 2)", "array(1, 2 3 4)", "do(print(1) print(1 + 2))", "[1, 2]"]) {
    assert.equal(guessed(source), afterOneClick(source));
  }
  const inserts = egg.check("print(1 + 2)")[0].guess.map(({ insert }) => insert);
  assert.deepEqual(inserts, ["+(", ", ", ")"]);
});

test("there is no guess where punctuation would only force the text to parse", () => {
  for (const source of [
    "print(a + 2 * 3)",
    "print((1 + 2) * 3)",
    "do(x = 3, print(x))",
    "let x = 5;",
    "function f(a) { return a; }",
    "(+ 1 (* 2 3))",
    "hello big world",
  ]) {
    assert.equal(guessed(source), undefined, source);
  }
});

test("a lost quote in a second expression is a syntax error like any other", () => {
  const source = '5"(#(,\n';
  assert.throws(() => egg.parse(source), { name: "SyntaxError" });
  assert.equal(egg.check(source)[0].message, "Unexpected text after program");
});
