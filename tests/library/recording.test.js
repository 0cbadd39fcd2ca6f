// Traces that are recorded a little at a time, and traces that follow earlier inputs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, errorOf, outcomeOf } from "../support/egg.js";
import { randomProgram } from "../support/random-programs.js";

const print = () => {};
const counting = "do(define(n, 0), while(true, set(n, +(n, 1))))";

function kept(t, trace) {
  t.after(() => trace.dispose());
  return trace;
}

test("a recording that is stopped has every step so far", (t) => {
  const recording = egg.startTrace(counting);
  for (let turn = 0; turn < 3; turn++) assert.equal(recording.advance(0), false);
  const trace = kept(t, recording.stop());
  assert.deepEqual([trace.ending, recording.stop(), recording.advance()], ["error", trace, true]);
  assert.match(trace.error.message, /stopped before the program ended/);
  const counted = kept(t, egg.trace(counting, { limits: { steps: trace.length } }));
  assert.ok(trace.length > 1000);
  for (const step of [trace.length - 1, 0]) assert.deepEqual(trace.at(step), counted.at(step));
  assert.equal(kept(t, egg.startTrace(counting).stop()).length, 0);
});

test("it cannot be used from its own program, or after its print has thrown", () => {
  const recording = egg.startTrace("print(1)", { print: () => recording.stop() });
  assert.match(errorOf(() => recording.advance()).message, /inside its own program/);
  assert.match(errorOf(() => recording.stop()).message, /has failed/);
});

const after = (sources, source, options) =>
  egg.trace(source, {
    print,
    earlier: sources.map((text, at) => ({ source: text, offset: 1000 * (at + 1) })),
    ...options,
  });

test("earlier inputs run in silence, and what they defined before a failure stays", (t) => {
  const lines = [];
  const earlier = ["do(print(define(a, 1)), nope)", "f(", counting, "define(f, fun(x, +(x, a)))"];
  const options = { print: (line) => lines.push(line), limits: { steps: 100 }, offset: 50 };
  const trace = kept(t, after(earlier, "print(f(n))", options));
  assert.deepEqual([trace.ending, trace.length, lines], ["value", 18, ["8"]]);
  assert.deepEqual(trace.lines(0, 9), [{ text: "8", from: 50, to: 61 }]);
  const inside = trace.at(trace.find(-1, { phase: "leave", node: { from: 4022, to: 4023 } }));
  assert.equal(inside.sentence, "`a` is `1`, found one scope out.");
  assert.deepEqual(
    [...inside.operands, ...inside.calls].map(({ from }) => from),
    [4019, 4017, 56],
  );
});

test("their bindings are in the program's scope, apart from the built-ins", (t) => {
  const trace = kept(t, after(["do(define(a, +), define(-, 5))"], "do(-, +, define(*, a))"));
  const scopesAt = (step) =>
    trace
      .at(step)
      .scopes.map(({ kind, bindings }) => `${kind} ${bindings.map(({ name }) => name)}`);
  assert.deepEqual(scopesAt(0), ["program a,-", "builtins +,*"]);
  assert.deepEqual(scopesAt(trace.length - 1), ["program a,-,*", "builtins +"]);
  const [program, builtins] = trace.at(0).scopes;
  assert.deepEqual([program.parent, builtins.parent], [builtins.id, undefined]);
  assert.deepEqual(
    [2, 4].map((step) => trace.at(step).sentence),
    ["`-` is `5`, found in this scope.", "`+` is found among the built-ins."],
  );
});

test("a syntax error is thrown at once, and a stop during an earlier input leaves no step", (t) => {
  assert.equal(errorOf(() => after([counting], "f(", { offset: 7 })).from, 9);
  assert.match(errorOf(() => egg.trace("1", { earlier: ["1"] })).message, /source must be/);
  const recording = egg.startTrace("1", { earlier: [{ source: counting }] });
  assert.equal(recording.advance(0), false);
  assert.equal(kept(t, recording.stop()).length, 0);
});

test("only what the traced input made has an origin", (t) => {
  const trace = kept(t, after(["define(u, length(1))"], "do(print(u), print(length(2)))"));
  assert.equal(trace.findOrigin({ line: 0 }), undefined);
  assert.match(trace.at(trace.findOrigin({ line: 1 })).sentence, /^`length\(2\)` gives/);
});

test("the last of any inputs is traced as a session runs it", () => {
  for (let seed = 0; seed < 300; seed++) {
    const { parts, extras } = randomProgram(seed);
    const options = { extras, limits: { steps: 3000 }, print };
    const session = egg.session(options);
    const [expected] = parts
      .map((part) =>
        outcomeOf((onLine) => {
          const job = session.start(part, { onLine: ({ text }) => onLine(text) });
          job.advance();
          return job.show(200);
        }),
      )
      .slice(-1);
    session.dispose();
    const earlier = parts.slice(0, -1).map((source) => ({ source }));
    const trace = egg.trace(parts.at(-1), { ...options, earlier });
    const { value } = trace.at(trace.length - 1);
    assert.deepEqual(
      [
        seed,
        trace.lines(0, Infinity).map(({ text }) => text),
        trace.error?.message ?? `"${value}"`,
      ],
      [seed, expected.output, expected.message ?? expected.value],
    );
    trace.dispose();
  }
});

test("endless output ends a trace before it fills the memory", (t) => {
  const options = { print, bindings: { long: "x".repeat(2 ** 20) }, limits: { steps: 1000 } };
  const trace = kept(t, egg.trace("while(true, print(long))", options));
  assert.match(trace.error.message, /output is past its memory limit of 128 MiB/);
  assert.equal(trace.lines(0, Infinity).length, 64);
});
