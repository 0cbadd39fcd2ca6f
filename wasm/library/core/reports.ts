/** The shapes of the core's JSON reports, and the wording of the ones that carry codes. */

import type { FailureCode } from "../../locales/en/failures.js";
import type { HintCode } from "../../locales/en/hints.js";
import { libraryText } from "../../locales/library-text.js";
import type { Locale } from "../../locales/locale.js";
import type { ErrorData, ErrorName } from "../error.js";
import type { Advice, Call, Diagnostic, FormName, Listing, Span, Step } from "../types.js";

export type Argument = string | number | boolean | number[];

interface AdviceReport extends Omit<Advice, "hint"> {
  hint?: [HintCode, ...Argument[]];
  /** Egg's words that the program spells otherwise, such as `["do", "hacer"]`. */
  spellings?: [string, string][];
}

export interface FailureReport extends Span, AdviceReport {
  code: FailureCode;
  name: ErrorName;
  args: Argument[];
  line: number;
  column: number;
  calls: Call[];
  callDepth: number;
}

export interface FindingReport extends Span, AdviceReport {
  severity: Diagnostic["severity"];
  /** A remark is no failure, so the message for its code is among the hints. */
  code: FailureCode | HintCode;
  name?: ErrorName;
  args: Argument[];
}

export interface OutlineReport {
  variables: { builtin?: string; outer?: number; isOuterCertain?: boolean; binders: Span[] }[];
  /** In postorder: a form's name; a word's variable, in an array if it may be unset; or null. */
  nodes: (FormName | number | [number] | null)[];
}

export interface ListingReport {
  text: string;
  /** Four numbers for each piece: from, to, start, end. */
  pieces: number[];
}

export interface StepReport extends Omit<Step, "sentence" | "sentenceParts"> {
  events: [string, ...Argument[]][];
}

/** The core sends each code with the arguments that its sentence takes. */
export function say<Result>(sentence: (...args: never[]) => Result, args: Argument[]): Result {
  return sentence(...(args as never[]));
}

/** Respells whole words in the code between backticks, outside its strings. */
function respell(hint: string, spellings: Map<string, string>): string {
  return hint.replace(/`[^`]*`/g, (code) =>
    code.replace(/"[^"]*"|[^\s(),"`]+/g, (word) => spellings.get(word) ?? word),
  );
}

function wordHint({ hint, spellings }: AdviceReport, locale: Locale): Pick<Advice, "hint"> {
  if (!hint) return {};
  const [code, ...args] = hint;
  const sentence = say(libraryText(locale).hints[code], args);
  return { hint: spellings ? respell(sentence, new Map(spellings)) : sentence };
}

export function wordFailure(report: FailureReport, locale: Locale): ErrorData {
  const { code, args, hint: _hint, spellings: _spellings, ...rest } = report;
  return {
    ...rest,
    message: say(libraryText(locale).failures[code], args),
    ...wordHint(report, locale),
  };
}

export function wordFinding(report: FindingReport, locale: Locale): Diagnostic {
  const { code, name: _name, args, hint: _hint, spellings: _spellings, ...rest } = report;
  const { failures, hints } = libraryText(locale);
  const message = code in failures ? failures[code as FailureCode] : hints[code as HintCode];
  return { ...rest, message: say(message, args), ...wordHint(report, locale) };
}

export function readListing({ text, pieces: numbers }: ListingReport): Listing {
  const pieces: Listing["pieces"] = [];
  for (let at = 0; at < numbers.length; at += 4) {
    const [from = 0, to = 0, start = 0, end = 0] = numbers.slice(at, at + 4);
    pieces.push({ from, to, start, end });
  }
  return { text, pieces };
}
