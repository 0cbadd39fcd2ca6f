// Holds the engines against the model. Each comparison says whether the model had an answer.

import assert from "node:assert/strict";
import { egg, engines, outcome, outcomeOf, standAloneOutcome } from "./egg.js";
import { GaveUp, Model, show } from "./model.js";

const BUDGET = 4000;

/** Undefined if the program runs too long, or depends on the unspecified text of a function. */
function modelOutcomes(sources, options) {
  let print;
  const model = new Model({ ...options, budget: BUDGET, print: (line) => print(line) });
  try {
    const outcomes = sources.map((source) =>
      outcomeOf((given) => {
        print = given;
        return model.run(source);
      }),
    );
    return model.madeTextOfFunction ? undefined : { outcomes, steps: model.steps };
  } catch (error) {
    if (error instanceof GaveUp) return undefined;
    throw error;
  }
}

export function compareRuns({ source, extras }) {
  const { outcomes: [expected] = [], steps } = modelOutcomes([source], { extras }) ?? {};
  if (!expected) return false;
  const check = (way, actual, wanted = expected) =>
    assert.deepEqual({ way, source, ...actual }, { way, source, ...wanted });
  for (const engine of engines) check(engine, outcome(source, { engine, extras }));
  check("counting steps", outcome(source, { extras, limits: { steps } }));
  const { from: _from, to: _to, ...placeless } = expected;
  check("stand-alone", standAloneOutcome(source, { extras }), placeless);
  if (!expected.error) {
    const errors = egg.check(source, { extras }).filter(({ severity }) => severity === "error");
    check("check", { errors }, { errors: [] });
  }
  return true;
}

export function compareSessions({ parts, extras }) {
  // Whether these are forms depends on the whole program, which a session never sees at once.
  const sources = parts.filter((part) => !/\b(si|hacer|definir)\b/.test(part));
  const expected = modelOutcomes(sources, { extras })?.outcomes;
  if (!expected) return false;
  for (const engine of engines) {
    let print;
    const session = egg.session({ engine, extras, print: (line) => print(line) });
    const actual = sources.map((source) =>
      outcomeOf((given) => {
        print = given;
        return session.run(source);
      }),
    );
    session.dispose();
    assert.deepEqual({ engine, sources, actual }, { engine, sources, actual: expected });
  }
  return true;
}

const cut = (value) => (show(value).length > 200 ? "long" : show(value));
const uncut = (text) => (text?.endsWith("…") ? "long" : text);

/** The bindings of each scope from the current one out to the program's. */
function modelScopes(scope) {
  const parent = Object.getPrototypeOf(scope);
  if (!parent) return [];
  const own = Object.entries(scope).map(([name, value]) => [name, cut(value)]);
  return [Object.fromEntries(own), ...modelScopes(parent)];
}

function summary({ phase, from, to, value, scopes, printed }) {
  const chain = scopes.slice(
    0,
    scopes.findIndex(({ kind }) => kind === "builtins"),
  );
  const bindings = chain.map((scope) =>
    Object.fromEntries(scope.bindings.map((binding) => [binding.name, uncut(binding.value)])),
  );
  return { phase, from, to, value: uncut(value), bindings, printed };
}

export function compareTraces({ source, extras }) {
  const expected = [];
  const [ending] = modelOutcomes([source], { extras })?.outcomes ?? [];
  if (!ending) return false;
  let printed = 0;
  const onStep = (phase, { from, to }, result, scope) => {
    const value = phase === "leave" ? cut(result) : undefined;
    expected.push({ phase, from, to, value, bindings: modelScopes(scope), printed });
  };
  outcomeOf(() =>
    new Model({ extras, budget: BUDGET, onStep, print: () => printed++ }).run(source),
  );

  const trace = egg.trace(source, { extras, print() {} });
  try {
    assert.deepEqual(
      { source, length: trace.length, message: trace.error?.message },
      { source, length: expected.length, message: ending.message },
    );
    const forward = expected.map((step, n) => {
      const actual = trace.at(n);
      assert.deepEqual({ source, n, ...summary(actual) }, { source, n, ...step });
      return actual;
    });
    for (let n = trace.length - 1; n >= 0; n -= Math.ceil(trace.length / 5)) {
      assert.deepEqual(trace.at(n), forward[n]);
    }
  } finally {
    trace.dispose();
  }
  return true;
}
