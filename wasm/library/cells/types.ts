/** The public types of cells and of grading. */

import type { ErrorData } from "../error.js";
import type { SplitCell } from "./header.js";

export type PaneName = "editor" | "console" | "tree" | "stepper" | "parser";

/** Those that the cell gives, and gives rightly. */
export interface CellOptions {
  readonly?: boolean;
  autorun?: boolean;
  extras?: boolean;
  /** The program is meant to fail. */
  error?: boolean;
  /** The program keeps the indentation that all its lines share. */
  verbatim?: boolean;
  panes?: PaneName[];
  tree?: ("compact" | "literal" | "sideways" | "top-down")[];
  /** Where stepping starts. `at` is the number that the stepper shows. */
  step?: { mode: "evaluate" | "parse"; at?: number };
  predict?: "output" | "value";
  theme?: "light" | "dark" | "system";
  "text-scale"?: number;
  session?: string;
  caption?: string;
  playground?: string;
  lang?: string;
  id?: string;
  src?: string;
}

export interface Check {
  /** Left out: it is the output that is expected. */
  expression?: string;
  /** The output, a value as the console shows it, or the name of an error. */
  expected: string;
  hidden?: true;
  line?: number;
}

export interface CellMistake {
  code: "unknownOption" | "unknownValue" | "badCheck" | "repeatedPart" | "misplacedOption";
  /** The option's name, and what was written for it. */
  name: string;
  value: string;
  /** For an unknown option or value: those that there are. */
  known?: string;
  /** Its line, and the span of that line in the text. An option from elsewhere has none. */
  line?: number;
  from?: number;
  to?: number;
}

export interface Cell extends SplitCell {
  /** The line of the text on which `source` starts. */
  sourceLine: number;
  options: CellOptions;
  /** The programs that run first, in the same scope. */
  setup: string[];
  /** That of the output comes first. */
  checks: Check[];
  hints: string[];
  solution: string | undefined;
  /** Whether it has a check, an output, a hint or a solution. */
  isExercise: boolean;
  /** The cell does without each of these lines. */
  mistakes: CellMistake[];
}

export interface CheckResult {
  /** Left out for the check of the output, and for a hidden check. */
  expression?: string;
  expected: string;
  actual: string;
  /** The expression failed or ran out of time, and `actual` says which. */
  noValue?: true;
  /** Only `passed` is told: `expected` and `actual` are empty. */
  hidden?: true;
  passed: boolean;
}

export interface RunResult {
  /** "error" is the program's own; "failed" is a fault outside it, such as a setup that fails. */
  status: "value" | "error" | "stopped" | "failed";
  /** The printed lines, as many of the last as the console keeps. */
  output: string[];
  /** With "value": the result, as it is shown inside an array. */
  value?: string;
  error?: ErrorData;
  /** With "failed": what went wrong. */
  reason?: string;
  /** In an exercise: whether the program ended well and met every check. */
  passed?: boolean;
  checks?: CheckResult[];
}
