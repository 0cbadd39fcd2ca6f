// Random sequences of the library's calls on one `egg`, held against the model after each.
// EGG_SEQUENCES asks for that many, from a new seed; a failure prints the shortest sequence.

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { errorOf } from "../support/egg.js";
import { hostOptions, ModelHost, PRELUDE, program, RealHost } from "../support/hosts.js";
import { fromTheEndOfTheStack, loadWatchedEgg } from "../support/memory.js";

const asked = Number(process.env.EGG_SEQUENCES);
const effort = asked ? { numRuns: asked / 2 } : { numRuns: 250, seed: 1 };

const sessionNumber = fc.nat(1);

/** A command of fast-check's. `model` and `real` each have `sessions` and `traces`. */
function command(name, fields, run, check = () => true) {
  return fc.record(fields).map((values) => ({
    check: (model) => check(model, values),
    run: (model, real) => run(model, real, values),
    toString: () => `\n${name} ${JSON.stringify(values)}`,
  }));
}

/** One that needs a session, and is given its two hosts. */
function inSession(name, fields, run, check = () => true) {
  return command(
    name,
    { at: sessionNumber, ...fields },
    (model, real, values) => run(model.sessions[values.at], real.sessions[values.at], values),
    (model, { at }) => check(model.sessions[at]),
  );
}

function assertSame(model, real, source, run = () => real.session.run(source)) {
  assert.deepEqual(
    real.outcomeOf(run),
    model.outcomeOf(() => model.run(source)),
  );
}

function open(model, real, { at, options }) {
  real.sessions[at]?.dispose();
  model.sessions[at] = new ModelHost(options).open();
  real.sessions[at] = new RealHost(real.egg, options).open();
  assertSame(model.sessions[at], real.sessions[at], PRELUDE);
}

const isLive = (host) => !host.isDisposed;
const isLimited = (host) => isLive(host) && host.engine === "interpreter";
const DEEP = `${"fun(n, ".repeat(150)}n${")(1)".repeat(150)}`;

const input = inSession("input", { source: program }, (model, real, { source }) =>
  assertSame(model, real, source),
);

const commands = [
  ...Array(8).fill(input),
  command("open", { at: sessionNumber, options: hostOptions }, open),

  inSession(
    "dispose from",
    { source: program, how: fc.constantFrom("outside", 'print("quit")', "quit()") },
    (model, real, { source, how }) => {
      if (how === "outside") for (const host of [model, real]) host.dispose();
      assertSame(model, real, `do(${how}, print(1), ${source})`);
    },
  ),

  inSession("job", { source: program }, (model, real, { source }) =>
    assertSame(model, real, source, () => {
      const job = real.session.start(source);
      while (!job.advance(0));
      assert.equal(job.advance(0), true);
      return job.value();
    }),
  ),

  inSession(
    "abandoned job",
    { source: program },
    (model, real, { source }) => {
      const start = `do(${source}, print("started"), 0)`;
      let job;
      assertSame(model, real, `do(${start})`, () => {
        job = real.session.start(`do(${start}, while(true, array(fun(n))))`);
        while (real.output.at(-1) !== "started") job.advance(0);
        assert.equal(job.advance(0), false);
        return 0;
      });
      assertSame(model, real, "n");
      assert.match(errorOf(() => job.advance(0)).message, /another input/);
    },
    (host) => isLimited(host) && host.stepLimit === undefined,
  ),

  inSession(
    "limit",
    {
      source: fc.constantFrom(
        "fun(f, f(f))(fun(f, array(f(f))))",
        `fun(s, while(true, set(s, array(${"s, ".repeat(200)}))))("")`,
      ),
    },
    (_model, real, { source }) =>
      assert.match(errorOf(() => real.session.run(source)).message, /past (the|its).* limit/),
    isLimited,
  ),

  inSession(
    "overflow",
    {},
    (_model, real) => {
      const { session } = real;
      assert.ok(fromTheEndOfTheStack(() => session.start(DEEP), 150));
    },
    isLive,
  ),

  inSession("wrong arguments", {}, (_model, { session }) => {
    assert.equal(errorOf(() => session.run(7)).name, "TypeError");
    assert.equal(errorOf(() => session.start(["set(n, 7)"])).name, "TypeError");
  }),

  command("run", { options: hostOptions, source: program }, (_, { egg }, { options, source }) => {
    const [real, whole] = [new RealHost(egg, options), `do(${PRELUDE}, ${source})`];
    assertSame(new ModelHost(options), real, whole, () => egg.run(whole, real.options));
  }),

  command("trace", { options: hostOptions, source: program }, (model, real, values) => {
    const options = { ...values.options, engine: "interpreter" };
    const [expected, host] = [new ModelHost(options), new RealHost(real.egg, options)];
    const source = `do(${PRELUDE}, ${values.source}, 0)`;
    let trace;
    assertSame(expected, host, source, () => {
      trace = real.egg.trace(source, host.options);
      if (trace.error) throw trace.error;
      return 0;
    });
    if (!trace) return;
    const isAtLimit = /step limit/.test(trace.error?.message);
    assert.equal(trace.ending, isAtLimit ? "steps" : trace.error ? "error" : "value");
    assert.equal(trace.length, expected.steps.length);
    model.traces.push(expected);
    real.traces.push({ trace, host });
  }),

  command(
    "seek",
    { which: fc.nat(), steps: fc.array(fc.nat(), { minLength: 3 }) },
    (model, real, { which, steps }) => {
      const expected = model.traces[which % model.traces.length];
      const { trace, host } = real.traces[which % model.traces.length];
      for (const step of steps.map((any) => any % trace.length)) {
        const { phase, value } = trace.at(step);
        if (!value?.endsWith("…")) assert.deepEqual({ phase, value }, expected.steps[step]);
      }
      assert.equal(host.hostCalls, expected.hostCalls);
    },
    (model) => model.traces.length > 0,
  ),
];

for (const collectAlways of [false, true]) {
  const how = collectAlways ? ", collecting at every allocation" : "";
  test(`any sequence of calls does what the model does${how}`, async () => {
    const { egg } = await loadWatchedEgg({ collectAlways });
    const property = fc.property(
      fc.tuple(hostOptions, hostOptions),
      fc.commands(commands, { maxCommands: 40, size: "max" }),
      (first, sequence) => {
        const model = { sessions: [], traces: [] };
        const real = { egg, sessions: [], traces: [] };
        try {
          for (const [at, options] of first.entries()) open(model, real, { at, options });
          fc.modelRun(() => ({ model, real }), sequence);
        } finally {
          for (const host of real.sessions) host.dispose();
          for (const { trace } of real.traces) trace.dispose();
        }
      },
    );
    fc.assert(property, { ...effort, includeErrorInReport: true });
  });
}
