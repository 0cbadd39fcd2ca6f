// Reaching any step of a long trace.

import { egg } from "../support/egg.js";
import { programs } from "./speed.js";
import { ms, printTable, time } from "./timing.js";

const STEPS = 10_000_000;
const SEEKS = 60;
/** Multiples of this, less their whole part, are spread evenly and in no order. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const harder = [
  { name: "a growing list", egg: "do(define(l, 0), while(true, set(l, array(1, l))))" },
  { name: "deep recursion", egg: "do(define(f, fun(n, +(1, f(+(n, 1))))), f(0))" },
  { name: "a flood of output", egg: 'while(true, print("line"))' },
];

export function measure() {
  const rows = [...programs, ...harder].map(({ name, egg: source }) => {
    let trace;
    const recording = time(() => {
      trace = egg.trace(source, { extras: true, limits: { steps: STEPS }, print() {} });
    });
    const seeks = Array.from({ length: SEEKS }, (_, n) =>
      time(() => trace.at(Math.floor(((n * GOLDEN_RATIO) % 1) * trace.length))),
    );
    trace.dispose();
    return [name, trace.length.toLocaleString("en"), ms(recording), ms(Math.max(...seeks))];
  });
  printTable("Traces", ["program", "steps", "recording", `slowest of ${SEEKS} seeks`], rows);
}
