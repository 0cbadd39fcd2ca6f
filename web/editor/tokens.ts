import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr";
import { BooleanWord, BuiltinWord, Dialect_extras, FormWord, NumberLiteral } from "./egg.grammar";

const forms = new Set("if while do define set fun hacer definir si".split(" "));
const builtins = new Set("+ - * / == < > print array length element imprimir".split(" "));
const extraForms = new Set(["and", "or"]);
const extraBuiltins = new Set("% <= >= != not floor append".split(" "));

/** The token for a word that is coloured by its spelling, or -1 for any other. */
export function knownWord(word: string, stack: Stack): number {
  const extras = stack.dialectEnabled(Dialect_extras);
  if (forms.has(word) || (extras && extraForms.has(word))) return FormWord;
  if (builtins.has(word) || (extras && extraBuiltins.has(word))) return BuiltinWord;
  return word === "true" || word === "false" ? BooleanWord : -1;
}

function matches(input: InputStream, offset: number, pattern: RegExp): boolean {
  const code = input.peek(offset);
  return code >= 0 && pattern.test(String.fromCharCode(code));
}

/** The offset after the digits at `start`, if there are some and no word goes on from them. */
function digitsEnd(input: InputStream, start: number): number | undefined {
  let end = start;
  while (matches(input, end, /\d/)) end++;
  return end > start && !matches(input, end, /\w/) ? end : undefined;
}

/** A number depends on what follows it (`2nd` is a word), which a plain token cannot see. */
export const numberToken = new ExternalTokenizer((input, stack) => {
  const extras = stack.dialectEnabled(Dialect_extras);
  const whole = digitsEnd(input, extras && matches(input, 0, /-/) ? 1 : 0);
  if (whole === undefined) return;
  const fraction = extras && matches(input, whole, /\./) ? digitsEnd(input, whole + 1) : undefined;
  input.acceptToken(NumberLiteral, fraction ?? whole);
});
