import { EggError } from "../../wasm/library/error.js";
import type { Egg, Options, Span, Trace } from "../../wasm/library/types.js";
import { joinPrograms } from "./joined-program.js";
import { firstOtherOffset } from "./protocol.js";

/**
 * The trace of `source` in the scope that the `earlier` programs leave: all are traced as one,
 * and only the last one's steps are shown. A place in an earlier one is not `isInProgram`.
 */
export function traceAfter(egg: Egg, earlier: string[], source: string, options: Options): Trace {
  if (earlier.length === 0) return egg.trace(source, options);
  // Alone, so that a syntax error is its own and not that of the joined text.
  egg.parse(source, options);
  const { text, starts } = joinPrograms([...earlier, source], options.extras === true);
  const start = starts.at(-1) ?? 0;
  const linesBefore = starts.map((offset) => text.slice(0, offset).split("\n").length - 1);

  function outward<Place extends Span>(place: Place): Place {
    const shift = place.from >= start ? -start : firstOtherOffset;
    return { ...place, from: place.from + shift, to: place.to + shift };
  }
  function outwardLine<Place extends Span & { line: number }>(place: Place): Place {
    const before = linesBefore[starts.findLastIndex((offset) => offset <= place.from)] ?? 0;
    return { ...outward(place), line: place.line - before };
  }
  const inward = ({ from, to }: Span) => ({ from: from + start, to: to + start });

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
  const first = whole.find(-1, { phase: "enter", breakpoints: [{ from: start, to: text.length }] });
  if (first === undefined) {
    whole.dispose();
    throw error;
  }
  const { printed } = whole.at(first);
  // The last step of a whole run leaves the expression that joins the programs.
  const length = whole.length - first - (error ? 0 : 1);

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
      };
    },
    find(index, query) {
      const node = query.node && inward(query.node);
      const breakpoints = query.breakpoints?.map(inward);
      const found = (whole.find(first + index, { ...query, node, breakpoints }) ?? -1) - first;
      return found >= 0 && found < length ? found : undefined;
    },
    lines: (from, to) => whole.lines(from + printed, to + printed).map(outward),
    dispose: () => whole.dispose(),
  };
}
