import { joinPrograms } from "../../../wasm/library/cells/joined-program.js";
import { withOptions } from "../../../wasm/library/cells/write.js";
import type { Program } from "../../shared/storage/program.js";
import type { CellText } from "../cell-text.js";

const line = (name: string, value: string | undefined) => withOptions("", { [name]: value });

/**
 * A cell as one text that does the same in the playground. The cells above it come first in the
 * program, except in an exercise, whose checks must not see their output: there they are its setup.
 */
export function forPlayground(text: CellText, earlier: CellText[], extras: boolean): Program {
  const { options, setup, checks, hints, solution, isExercise } = text.cell;
  const isAsking = isExercise || options.predict !== undefined;
  const above = earlier.flatMap(({ cell, current }) => [...cell.setup, current.source]);
  const isJoined = !isAsking && setup.length === 0;
  const header = [
    ...[...(isJoined ? [] : above), ...setup].map((source) => line("setup", source)),
    ...checks.map(({ expression, expected, hidden }) =>
      expression === undefined
        ? line("output", expected)
        : line(hidden ? "hidden-check" : "check", `${expression} => ${expected}`),
    ),
    ...hints.map((hint) => line("hint", hint)),
    line("solution", solution),
    line("predict", options.predict),
    line("error", options.error ? "true" : undefined),
  ];
  const program = joinPrograms([...(isJoined ? above : []), text.current.source], extras);
  return { source: header.join("") + program.text, extras };
}
