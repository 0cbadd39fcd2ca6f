import type { ParseStep, ParseTrace } from "../../../wasm/library/types.js";
import {
  type Course,
  everyStep,
  goesBack,
  type Move,
  type Position,
  type Surroundings,
} from "./course.js";

/** A parse, in which every step is a stop. */
export function parseCourse(trace: ParseTrace): Course<ParseStep> {
  const { length } = trace;
  const last = length - 1;

  /** The step that reads the character at an offset. The parser never goes back. */
  function stepReading(offset: number): number {
    let [low, high] = [0, last];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (trace.at(middle).offset > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  function destination(move: Move, { index, step }: Position<ParseStep>, around: Surroundings) {
    const backwards = goesBack(move);
    const end = backwards ? 0 : last;
    const next = (maxCallDepth?: number) => trace.find(index, { backwards, maxCallDepth }) ?? end;
    switch (move) {
      case "first":
      case "last":
        return end;
      case "back":
      case "forward":
        return next();
      case "over":
        return next(step.callDepth);
      case "out":
        return next(step.callDepth - 1);
      case "toCursor":
        return stepReading(around.cursor);
      case "previousBreakpoint":
      case "nextBreakpoint": {
        const stops = around.breakpoints.map(({ from }) => stepReading(from));
        if (backwards) return Math.max(end, ...stops.filter((stop) => stop < index));
        return Math.min(end, ...stops.filter((stop) => stop > index));
      }
    }
  }

  return {
    mode: "parse",
    length,
    ending: trace.error ? "error" : "value",
    error: trace.error?.toJSON(),
    at: async (index) => trace.at(index),
    stops: () => everyStep(length),
    destination: async (move, from, around) => destination(move, from, around),
    dispose: () => trace.dispose(),
  };
}
