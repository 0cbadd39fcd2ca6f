import type { Span, Step, StepQuery } from "../../wasm/library/types.js";
import type { RemoteTrace } from "../runner/remote-trace.js";

export type Move =
  | "first"
  | "previousBreakpoint"
  | "back"
  | "forward"
  | "over"
  | "out"
  | "toCursor"
  | "nextBreakpoint"
  | "last";

export interface Position {
  index: number;
  step: Step;
}

export interface Surroundings {
  /** Leave out the steps that teach nothing. */
  notable: boolean;
  breakpoints: Span[];
  cursorNode: Span | undefined;
}

export function goesBack(move: Move): boolean {
  return move === "first" || move === "previousBreakpoint" || move === "back";
}

/** The step that a move leads to. Only "toCursor" can lead nowhere: others stop at an end. */
export async function destination(
  move: Move,
  trace: Pick<RemoteTrace, "length" | "find">,
  { index, step }: Position,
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
