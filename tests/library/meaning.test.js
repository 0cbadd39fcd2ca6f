import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { shapes } from "../bench/shapes.js";
import { endless, misconceptions, unusualButSound } from "../programs/meanings.js";
import { conformance, egg, engines, errorOf } from "../support/egg.js";

const options = { extras: true, print() {} };
const apply = (source, { from, to, insert }) => source.slice(0, from) + insert + source.slice(to);
const hintsOf = (source, more) =>
  egg.check(source, { ...options, ...more }).map(({ hint }) => hint);

for (const [source, cause, fixed] of misconceptions) {
  test(`names the cause in ${source}`, () => {
    const findings = egg.check(source, options);
    const index = findings.findIndex(({ hint }) => cause.test(hint));
    assert.notEqual(index, -1, JSON.stringify(findings));
    const { fix, severity, isFixUnsafe } = findings[index];
    assert.equal(fix && apply(source, fix), fixed);
    if (fixed) assert.deepEqual(hintsOf(fixed), []);
    if (fixed && severity === "info") assert.equal(isFixUnsafe, true);
    const hints = ["en", "es", "pt-BR", "fa"].map((locale) => hintsOf(source, { locale })[index]);
    assert.equal(new Set(hints).size, 4);
  });
}

test("a run that fails explains the same cause as the check", () => {
  let failed = 0;
  for (const [source] of misconceptions) {
    try {
      egg.run(source, { ...options, limits: { steps: 20_000 } });
    } catch (error) {
      failed++;
      const hint = error.hint.replace(/value, `.*?`, is/, "value is");
      assert.ok(hintsOf(source).includes(hint), `${source}: ${hint}`);
    }
  }
  assert.ok(failed > 15);
});

test("a run that does not end names the condition, if the program has only one that could end it", () => {
  for (const [source, cause] of endless) {
    assert.deepEqual(hintsOf(source), [], source);
    assert.match(
      errorOf(() => egg.run(source, { ...options, limits: { steps: 20_000 } })).hint,
      cause,
    );
  }
});

test("both engines explain a call of an array, and a recursion with no way out", () => {
  for (const engine of engines) {
    const hintOf = (source) => errorOf(() => egg.run(source, { engine })).hint;
    assert.match(hintOf("do(define(xs, array(1)), xs(0))"), /`element\(xs, 0\)`/);
    assert.match(hintOf("do(define(f, fun(n, +(1, f(n)))), f(1))"), /every time/);
  }
});

test("a program that may do what was meant gets only notes", () => {
  const severityOf = (source) => egg.check(source)[0].severity;
  assert.equal(severityOf("do(define(i, 5), while(<(i, 3), 0))"), "info");
  assert.equal(severityOf("do(define(x, 1), fun(define(x, 2)))"), "info");
  assert.equal(severityOf("do(define(n, 3), while(n, set(n, -(n, 1))))"), "warning");
  assert.equal(severityOf("do(define(n, 3), if(false, n(), 0))"), "warning");
  assert.equal(severityOf("do(define(n, 3), n())"), "error");
});

test("sound programs get no finding", () => {
  for (const source of unusualButSound) {
    egg.run(source, { ...options, limits: { steps: 20_000 } });
    assert.deepEqual(hintsOf(source), [], source);
  }
  const files = ["tests/programs/working", "tests/bench/programs", "web/locales"].flatMap(
    (folder) =>
      readdirSync(folder, { recursive: true })
        .filter((name) => name.endsWith(".egg"))
        .map((name) => `${folder}/${name}`),
  );
  assert.ok(files.length > 50);
  for (const file of files) assert.deepEqual(hintsOf(readFileSync(file, "utf8")), [], file);
});

test("of the benchmarks' shapes, only those that give arrays to operators get a remark", () => {
  const hasRemark = (inputs) =>
    egg.check(`do(${inputs})`, options).some(({ severity }) => severity === "info");
  assert.deepEqual(
    Object.keys(shapes).filter((name) => hasRemark(shapes[name](20))),
    ["pairs-ordered-by-pairs", "array-compared"],
  );
});

test("of the book's cases, only those that show off an oddity get a remark", () => {
  const remarked = conformance.filter(
    ({ source, error }) =>
      !error &&
      egg
        .check(source)
        .some(({ severity, hint }) => severity === "info" && !/makes a local/.test(hint)),
  );
  assert.deepEqual(
    remarked.map(({ name }) => name),
    [
      "only false is false",
      "plus joins strings",
      "strings that are no numbers",
      "arrays and functions compare by identity",
      "arrays as operands",
      "string order",
      "index out of range",
      "numbers have no elements",
    ],
  );
});

test("what a host or a session binds may be anything, and may change anything that it knows", () => {
  const bindings = { i: 0, next() {}, ready: true };
  for (const source of [
    "while(<(i, 3), next())",
    "do(define(i, 0), while(<(i, 3), next()))",
    "do(define(ready, 0), next(), if(ready, 1, 2))",
    "do(next, next(), if(i, ready(), +(next, 1)))",
  ]) {
    assert.deepEqual(hintsOf(source, { bindings }), [], source);
  }
  assert.match(hintsOf("while(<(i, 3), print(i))", { bindings })[0], /changes `i`/);
  assert.match(hintsOf("fun(define(ready, false))", { bindings })[0], /nothing reads/);
});

test("hints and fixes spell Egg's words as the program does", () => {
  const hintOf = (source) => hintsOf(source, { locale: "es" })[0];
  assert.match(hintOf("imprimir(total)"), /`definir\(total, …\)`/);
  assert.match(hintOf("print(total)"), /`define\(total, …\)`/);
  assert.match(hintOf("hacer(define(a, 1), total)"), /`define\(total, …\)`/);
  assert.match(
    hintOf('hacer(definir(x, 1), +("what to do", x), 2)'),
    /`\+\("what to do", x\)`.*`imprimir`/,
  );
  assert.match(hintOf("fun(si, si(total))"), /`define\(total, …\)`/);
  const several = "imprimir(1) imprimir(2)";
  const { hint, fix } = errorOf(() => egg.run(several));
  assert.match(hint, /`hacer\(…\)`/);
  assert.equal(apply(several, fix), "hacer(imprimir(1), imprimir(2))");
});
