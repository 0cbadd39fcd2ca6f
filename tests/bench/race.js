// Times one program on every contender. Runs in Node and, bundled, in a browser.

import { loadEgg } from "egg-playground";
import { newQuickJSWASMModuleFromVariant, newVariant, RELEASE_SYNC } from "quickjs-emscripten";
import { LuaFactory } from "wasmoon";
import { Model } from "../support/model.js";
import { time } from "./timing.js";

const ROUNDS = 7;
/** A contender that has taken this long in all gets no more rounds. */
const PATIENCE_MILLISECONDS = 1200;

/** A program is in the book's Egg, unless it needs `%`. */
const optionsFor = (source) => ({ extras: source.includes("%(") });

/** In a browser, `locations` says where the other interpreters' wasm files are served. */
export async function loadContenders(locations = {}) {
  const egg = await loadEgg();
  const lua = await new LuaFactory(locations.lua).createEngine();
  const quickjs = await newQuickJSWASMModuleFromVariant(
    newVariant(RELEASE_SYNC, { wasmLocation: locations.quickjs }),
  );
  const inSession = (source, options) => {
    const session = egg.session(options);
    try {
      return session.run(source);
    } finally {
      session.dispose();
    }
  };
  return {
    interpreter: (program) => egg.run(program.egg, optionsFor(program.egg)),
    limited: (program) =>
      egg.run(program.egg, { ...optionsFor(program.egg), limits: { steps: 1e12 } }),
    compiled: (program) => egg.run(program.egg, { ...optionsFor(program.egg), engine: "compiled" }),
    session: (program) =>
      inSession(program.egg, { ...optionsFor(program.egg), engine: "compiled" }),
    JavaScript: (program) => new Function(program.js)(),
    Lua: (program) => lua.doStringSync(program.lua),
    QuickJS: (program) => quickjs.evalCode(`(() => {${program.js}})()`),
    model: (program) => new Model(optionsFor(program.egg)).run(program.egg),
  };
}

/** Each contender's best time. They take turns, so that a busy moment hits them all. */
export function race(contenders, program) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  const expected = contenders.JavaScript(program);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      if (times[name].reduce((sum, next) => sum + next, 0) > PATIENCE_MILLISECONDS) continue;
      let result;
      times[name].push(time(() => (result = run(program))));
      if (result !== expected) {
        throw new Error(`${program.name}: ${name} gave ${result}, but JavaScript gave ${expected}`);
      }
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, Math.min(...all)]));
}

/** The first two times of a source on a newly loaded Egg. */
export async function timeFromCold(source) {
  const egg = await loadEgg();
  return [1, 2].map(() => time(() => egg.run(source, optionsFor(source))));
}
