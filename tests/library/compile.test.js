import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { egg, errorOf, outcome, standAloneOutcome } from "../support/egg.js";

const node = (args, input) => spawnSync(process.execPath, args, { input, encoding: "utf8" });

const countdown = `do(
  define(count, fun(n, do(
    while(>(n, 0), do(if(==(n, 2), print("two"), print(*(+(n, 1), 2))), set(n, -(n, 1)))),
    n))),
  count(3))`;

test("the program reads as JavaScript, and has only the helpers that it uses", () => {
  const code = egg.compile(countdown);
  const body = `
  function count(n) {
    while (n > 0) {
      if (n == 2) {
        $print("two");
      } else {
        $print((n + 1) * 2);
      }
      n = n - 1;
    }
    return n;
  }
  return count(3);`;
  assert.ok(code.includes(body), code);
  assert.doesNotMatch(code, /\$element|\$length|\$add/);
});

test("node runs it, as a script or as a module", () => {
  for (const type of ["commonjs", "module"]) {
    assert.equal(node([`--input-type=${type}`], egg.compile(countdown)).stdout, "8\ntwo\n4\n");
  }
  const failed = node([], egg.compile("do(define(f, fun(+(1, f()))), f())"));
  assert.equal(failed.status, 1);
  assert.match(failed.stderr, /RangeError: The call depth/);
});

const names =
  `this eval arguments globalThis console Math Map String Number RangeError undefined NaN
  Infinity null __proto__ constructor toString $host $at $1 $program $print $globals class await
  a;b a\\u0062 a/*b a'b a\`b \${a} </script> a\0b \ud800 é a.b 2nd a\u200db`.split(/\s+/);

test("no name reaches JavaScript, bound or not", () => {
  for (const name of names) {
    const bound = `do(define(${name}, 1), print(array(fun(${name}, +(${name}, 1))(${name}))),
      element("ab", "1"), floor(${name}), length(element("", 0)))`;
    for (const source of [name, `set(${name}, 1)`, bound]) {
      const expected = outcome(source, { extras: true });
      assert.deepEqual(outcome(source, { engine: "compiled", extras: true }), expected);
      const { from: _from, to: _to, ...placeless } = expected;
      assert.deepEqual(standAloneOutcome(source, { extras: true }), placeless);
    }
  }
});

test("no string becomes code or reaches a property", () => {
  for (const text of [...names, "\\", "\n\u2028", "length", "name", "'); throw 1; ('"]) {
    const subjects = ["array(1)", '"ab"', "fun(1)", "print", "1", "true"];
    const source = `array("${text}", ${subjects.map((it) => `element(${it}, "${text}")`)}, length(+))`;
    const expected = outcome(source);
    assert.equal(expected.value, `["${text}"${", undefined".repeat(7)}]`);
    assert.deepEqual(outcome(source, { engine: "compiled" }), expected);
    assert.deepEqual(standAloneOutcome(source), expected);
    assert.doesNotMatch(egg.compile(source), /<\/script/);
  }
});

test("a limit that it cannot enforce is refused", () => {
  for (const limit of ["steps", "memory", "callDepth"]) {
    const { message } = errorOf(() => egg.run("1", { engine: "compiled", limits: { [limit]: 9 } }));
    assert.equal(
      message,
      `The compiled engine cannot enforce the ${limit} limit; use the interpreter`,
    );
  }
});

test("where generated code is forbidden, it says so", () => {
  const script = `(await (await import("egg-playground")).loadEgg()).run("1", { engine: "compiled" })`;
  const { stderr } = node(
    ["--disallow-code-generation-from-strings", "--input-type=module"],
    script,
  );
  assert.match(stderr, /content security policy here forbids generated code/);
});

test("listings link their text to the source", () => {
  const source = "fun(a, *(a, 21))(2)";
  const piece = (target) => {
    const { text, pieces } = egg.listing(source, target);
    const { start, end } = pieces.find(({ from, to }) => source.slice(from, to) === "*(a, 21)");
    return text.slice(start, end);
  };
  assert.equal(piece("javascript"), "a * 21");
  assert.match(piece("bytecode"), /multiply.*21/i);
});

test("a session's functions follow every later rebinding, however deep they are", () => {
  const nested = (depth) => `${"fun(".repeat(depth)}+(n, 1)${")".repeat(depth)}`;
  for (const depth of [1, 2, 6, 7, 9]) {
    const session = egg.session({ engine: "compiled" });
    session.run(`do(define(n, 1), define(unseen, 7), define(bump, fun(set(n, *(n, 10)))),
      define(f, ${nested(depth)}${"()".repeat(depth - 1)}))`);
    assert.equal(session.run("f()"), 2);
    assert.equal(session.run("do(set(n, 5), f())"), 6);
    assert.deepEqual(session.run("do(bump(), array(n, f(), unseen))"), [50, 51, 7]);
    assert.equal(session.run("do(define(n, 3), bump(), f())"), 31);
    assert.equal(session.run("do(set(+, -), f())"), 29);
    session.dispose();
  }
});

test("a session keeps what an input had bound when it failed", () => {
  const session = egg.session({ engine: "compiled" });
  errorOf(() => session.run("do(define(i, 0), while(true, set(i, +(i, if(<(i, 5), 1, oops)))))"));
  assert.equal(session.run("i"), 5);
  session.dispose();
});

test("a stand-alone program passes on a RangeError of the console's", () => {
  const error = new RangeError("This stack of paper is full");
  const log = () => {
    throw error;
  };
  assert.throws(() => new Function("console", egg.compile("fun(print(1))()"))({ log }), error);
});

/** The outcome of the last input, with the calls that an error lists. */
function lastOutcome(engine, inputs) {
  const output = [];
  const session = egg.session({ engine, print: (line) => output.push(line) });
  const outcomes = inputs.map((input) => {
    try {
      return { value: session.run(input) };
    } catch ({ message, from, to, callDepth, calls }) {
      return { message, from, to, callDepth, calls };
    }
  });
  session.dispose();
  return { output, ...outcomes.at(-1) };
}

function agreedOutcome(...inputs) {
  const expected = lastOutcome("interpreter", inputs);
  assert.deepEqual(lastOutcome("compiled", inputs), expected);
  return expected;
}

test("an operand keeps the value that it had before the next one changed it", () => {
  assert.equal(agreedOutcome("fun(x, +(x, set(x, 5)))(1)").value, 6);
  assert.equal(agreedOutcome('fun(x, element(x, do(set(x, "b"), 0)))("a")').value, "a");
});

test("a binding that both branches make outlasts them", () => {
  const source = "do(if(print(false), define(x, 1), define(x, 2)), x)";
  assert.deepEqual(standAloneOutcome(source), { output: ["false"], value: "2" });
});

test("a function that only mentions a built-in follows its rebinding", () => {
  assert.equal(agreedOutcome("define(f, fun(true))", "set(true, 5)", "f()").value, 5);
});

test("a rebound operator is not evaluated as the argument of a non-function", () => {
  const rebinding = 'set(+, fun(a, b, print("too soon")))';
  const { output, message } = agreedOutcome("define(f, fun(g, g(+(1, 2))))", rebinding, "f(0)");
  assert.deepEqual([output, message], [[], "Applying a non-function."]);
});

test("an error lists its own calls, up to a thousand, whatever failed before it", () => {
  const down = "define(down, fun(n, if(==(n, 0), oops, down(-(n, 1)))))";
  const deep = agreedOutcome(down, "down(1500)");
  assert.deepEqual([deep.callDepth, deep.calls.length], [1501, 1000]);
  const shallow = agreedOutcome(down, "down(1500)", "down(2)");
  assert.deepEqual([shallow.callDepth, shallow.calls.length], [3, 3]);
});

test("a function keeps its input's text while the inputs around it are freed", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const session = egg.session({ engine: "compiled" });
  session.run("define(f, fun(oops))");
  for (let round = 0; round < 8; round++) {
    for (let n = 0; n < 20; n++) session.run(`fun("${"x".repeat(n * n * 50)}")()`);
    await nextTurn();
    collect();
    await nextTurn();
  }
  const { message, from, to } = errorOf(() => session.run("f()"));
  assert.deepEqual([message, from, to], ["Undefined binding: oops", 14, 18]);
  session.dispose();
});
