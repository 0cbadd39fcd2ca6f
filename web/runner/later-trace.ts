import { EggError } from "../../wasm/library/error.js";
import type { Egg, Options, Span, Trace } from "../../wasm/library/types.js";
import { joinPrograms } from "./joined-program.js";
import { firstOtherOffset, type TraceSubject } from "./protocol.js";

function shifted<Place extends Span>(place: Place, by: number): Place {
  return { ...place, from: place.from + by, to: place.to + by };
}

function parseElsewhere(egg: Egg, text: string, options: Options): void {
  try {
    egg.parse(text, options);
  } catch (error) {
    throw error instanceof EggError
      ? new EggError(shifted(error.toJSON(), firstOtherOffset))
      : error;
  }
}

/**
 * The trace of a program, or of an expression after it, in the scope that all before it leave.
 * They are traced as one, and only the last one's steps are shown. A place outside the program
 * is not `isInProgram`.
 */
export function traceInScope(egg: Egg, subject: TraceSubject, options: Options): Trace {
  const { earlier, source, preceding = [], expression } = subject;
  const own = expression === undefined ? [source] : [source, ...preceding, expression];
  if (earlier.length + own.length === 1) return egg.trace(source, options);
  // Alone, so that a syntax error is its own and not that of the joined text.
  egg.parse(source, options);
  if (expression !== undefined) parseElsewhere(egg, expression, options);
  const { text, starts } = joinPrograms([...earlier, ...own], options.extras === true);
  const start = starts[earlier.length] ?? 0;
  const linesBefore = starts.map((offset) => text.slice(0, offset).split("\n").length - 1);

  function outward<Place extends Span>(place: Place): Place {
    const isInside = place.from >= start && place.from <= start + source.length;
    return shifted(place, isInside ? -start : firstOtherOffset);
  }
  function outwardLine<Place extends Span & { line: number }>(place: Place): Place {
    const before = linesBefore[starts.findLastIndex((offset) => offset <= place.from)] ?? 0;
    return { ...outward(place), line: place.line - before };
  }
  const inward = (span: Span) => shifted(span, start);

  const whole = egg.trace(text, options);
  const failure = whole.error?.toJSON();
  const error =
    failure &&
    new EggError({
      ...outwardLine(failure),
      calls: failure.calls.map(outwardLine),
      fix: failure.fix && outward(failure.fix),
      related: failure.related && outward(failure.related),
    });
  const last = { from: starts.at(-1) ?? 0, to: text.length };
  const first = whole.find(-1, { phase: "enter", breakpoints: [last] });
  if (first === undefined) {
    whole.dispose();
    throw error;
  }
  const { printed } = whole.at(first);
  // The last step of a whole run leaves the expression that joins the programs.
  const length = whole.length - first - (error ? 0 : 1);
  // The first step is always notable, even where in the whole it only enters a literal.
  const uncounted = length > 1 ? whole.at(first + 1).notableBefore - 1 : 0;
  const ownIndex = (found = -1) =>
    found >= first && found < first + length ? found - first : undefined;

  return {
    length,
    ending: whole.ending,
    error,
    at(index) {
      const step = whole.at(first + index);
      return {
        ...outward(step),
        operands: step.operands.map(outward),
        calls: step.calls.map(outwardLine),
        printed: step.printed - printed,
        notableBefore: index === 0 ? 0 : step.notableBefore - uncounted,
      };
    },
    find(index, query) {
      const node = query.node && inward(query.node);
      const breakpoints = query.breakpoints?.map(inward);
      return ownIndex(whole.find(first + index, { ...query, node, breakpoints }));
    },
    findNotable: (count) => (count === 0 ? 0 : ownIndex(whole.findNotable(count + uncounted))),
    lines: (from, to) => whole.lines(from + printed, to + printed).map(outward),
    dispose: () => whole.dispose(),
  };
}
