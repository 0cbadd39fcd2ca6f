/**
 * Egg's tokens but for punctuation. The grammar's own token rules could not look past a number
 * (`2nd` is a word), nor match a lone surrogate.
 */

import { ExternalTokenizer, type InputStream } from "@lezer/lr";
import { vocabulary } from "../../../build/core-tables.js";
import {
  BooleanWord,
  BuiltinWord,
  Comment,
  commentMark,
  Dialect_extras,
  FormWord,
  NumberLiteral,
  StringLiteral,
  space,
  Word,
} from "./egg.grammar";

const knownWords = new Map(vocabulary.map((entry) => [entry.word as string, entry]));
const longestKnownWord = Math.max(...vocabulary.map(({ word }) => word.length));

/** The next UTF-16 unit, or "" at the end. */
function next(input: InputStream): string {
  return input.next < 0 ? "" : String.fromCharCode(input.next);
}

/** Says whether there was such a unit to move past. */
function skip(input: InputStream, pattern: RegExp): boolean {
  const found = pattern.test(next(input));
  if (found) input.advance();
  return found;
}

function skipAll(input: InputStream, pattern: RegExp): boolean {
  const start = input.pos;
  while (pattern.test(next(input))) input.advance();
  return input.pos > start;
}

/** Accepts the digits here as the end of a number, unless a word goes on from them. */
function acceptDigits(input: InputStream): boolean {
  const isNumber = skipAll(input, /\d/) && !/\w/.test(next(input));
  if (isNumber) input.acceptToken(NumberLiteral);
  return isNumber;
}

/** Words are coloured by their spelling alone. */
function wordToken(input: InputStream, length: number, extras: boolean): number {
  if (length > longestKnownWord) return Word;
  const word = String.fromCharCode(...Array.from({ length }, (_, at) => input.peek(at - length)));
  const known = knownWords.get(word);
  if (!known || (known.isExtra && !extras)) return Word;
  // Not a constant: the grammar imports this file, so its terms are not yet set when this loads.
  return { form: FormWord, builtin: BuiltinWord, boolean: BooleanWord }[known.kind];
}

function readNumberOrWord(input: InputStream, extras: boolean): void {
  const start = input.pos;
  if (extras) skip(input, /-/);
  if (acceptDigits(input)) {
    if (extras && skip(input, /\./)) acceptDigits(input);
    return;
  }
  skipAll(input, /[^\s(),#"]/);
  if (input.pos > start) input.acceptToken(wordToken(input, input.pos - start, extras));
}

export const textToken = new ExternalTokenizer((input, stack) => {
  if (input.peek(-1) === "#".charCodeAt(0) && skipAll(input, /./)) {
    input.acceptToken(Comment);
  } else if (skipAll(input, /\s/)) {
    input.acceptToken(space);
  } else if (skip(input, /#/)) {
    input.acceptToken(commentMark);
  } else if (skip(input, /"/)) {
    skipAll(input, /[^"]/);
    if (skip(input, /"/)) input.acceptToken(StringLiteral);
  } else {
    readNumberOrWord(input, stack.dialectEnabled(Dialect_extras));
  }
});
