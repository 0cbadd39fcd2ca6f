import type { Step, StepQuery } from "../../../wasm/library/types.js";
import type { RemoteTrace } from "../../runner/remote-trace.js";
import {
  type Course,
  everyStep,
  goesBack,
  type Move,
  type Position,
  type Surroundings,
} from "./course.js";

/** The step that a move asks for, which may be a small one. */
async function target(
  move: Move,
  trace: RemoteTrace,
  { index, step }: Position<Step>,
  { notable, breakpoints, cursorNode }: Surroundings,
): Promise<number | undefined> {
  const backwards = goesBack(move);
  const end = backwards ? 0 : trace.length - 1;
  const next = async (query: StepQuery) =>
    (await trace.find(index, { backwards, ...query })) ?? end;
  const maxCallDepth = step.callDepth;

  switch (move) {
    case "first":
    case "last":
      return end;
    case "back":
    case "forward":
      return next({ notable });
    case "previousBreakpoint":
    case "nextBreakpoint":
      return breakpoints.length > 0 ? next({ phase: "enter", breakpoints }) : end;
    case "over":
      if (step.phase === "leave") return next({ notable, maxCallDepth });
      return next({ phase: "leave", node: { from: step.from, to: step.to }, maxCallDepth });
    case "out":
      return maxCallDepth > 0 ? next({ phase: "leave", maxCallDepth: maxCallDepth - 1 }) : end;
    case "toCursor": {
      if (!cursorNode) return undefined;
      const query = { phase: "enter", node: { from: cursorNode.from, to: cursorNode.to } } as const;
      // What is not evaluated again may have been evaluated already.
      return (await trace.find(index, query)) ?? trace.find(-1, query);
    }
  }
}

/** A run. Its last step is always a stop, since that is where the stepper says how it ended. */
export function evaluationCourse(trace: RemoteTrace): Course<Step> {
  const { length, ending, error, at, dispose } = trace;
  const last = length - 1;
  const notableStops = {
    count: Math.min(trace.notableBeforeLast + 1, length),
    numberOf: ({ step }: Position<Step>) => step.notableBefore,
    indexOf: async (stop: number) => (await trace.findNotable(stop)) ?? last,
  };

  async function destination(move: Move, from: Position<Step>, around: Surroundings) {
    for (let { index } = from; ; ) {
      const found = await target(move, trace, { ...from, index }, around);
      if (found === undefined || found === 0 || !around.notable) return found;
      // A small step has no number, so the next stop stands for it, unless we are there already.
      const stop = (await trace.find(found - 1, { notable: true })) ?? last;
      if (stop < from.index || !goesBack(move)) return stop;
      index = found;
    }
  }

  const stops = (notable: boolean) => (notable ? notableStops : everyStep(length));
  return { mode: "evaluate", length, ending, error, at, stops, destination, dispose };
}
