/**
 * What the stepper says, for each event of core/trace/events.c. An event whose name starts with
 * "then" or "because" continues the sentence of the one before.
 */

import { type Phrase, p, parameters, plain, type Reach } from "../phrases.js";

const where = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "among the built-ins"
      : (["in this scope", "one scope out", "two scopes out", "three scopes out"][out] ??
          `${out} scopes out`),
  );

const found = (token: string) => token || p`the end of the text`;
const [parseExpression, parseApply] = ["parseExpression", "parseApply"];

export const steps = {
  enterLiteral: () => p`A literal needs no evaluating`,
  enterWord: (name: string) => p`Look up ${name}, starting in this scope`,
  enterMalformed: () => p`This form is not written correctly, so evaluating it fails`,
  enterCall: (name: string) =>
    name
      ? p`To apply ${name}, evaluate it and then its arguments, from left to right`
      : p`Evaluate the operator and then the arguments, from left to right`,
  enterIf: (form: string) => p`${form} evaluates its condition first`,
  enterWhile: (form: string) => p`${form} tests its condition before each pass`,
  enterDo: (form: string) => p`${form} evaluates its arguments in order`,
  enterWrite: (form: string, name: string) => p`${form} first evaluates the value for ${name}`,
  enterForm: (form: string) =>
    p`${form} is a special form, so it decides which of its arguments to evaluate`,
  enterFun: (form: string) => p`${form} makes a function; its body does not run yet`,
  enterAnd: (form: string) => p`${form} evaluates its arguments until one is false`,
  enterOr: (form: string) => p`${form} evaluates its arguments until one is not false`,
  enterBody: (call: string, arity: number, ...pairs: string[]) =>
    arity > 0
      ? p`${call} makes a new scope with ${parameters(arity, pairs)}, and runs the body in it`
      : p`${call} makes a new, empty scope, and runs the body in it`,

  literal: (value: string) => p`${value} is its own value`,
  found: (name: string, out: number, isBuiltin: boolean, value: string) =>
    name === value
      ? p`${name} is found ${where(out, isBuiltin)}`
      : p`${name} is ${value}, found ${where(out, isBuiltin)}`,
  defined: (name: string, _out: number, _isBuiltin: boolean, value: string) =>
    p`${name} is now ${value} in this scope`,
  set: (name: string, out: number, isBuiltin: boolean, value: string) =>
    p`${name}, found ${where(out, isBuiltin)}, is changed to ${value}`,
  madeFunction: (form: string) => p`${form} gives a function that keeps hold of this scope`,
  formGave: (form: string, value: string) => p`${form} gives ${value}`,
  applied: (call: string, value: string) => p`${call} gives ${value}`,
  printed: (call: string, value: string) => p`${call} writes a line and gives ${value}`,

  /** In place of all else, at the last step of a run that has failed. */
  fails: (code: string, message: Phrase) => p`Evaluating ${code} fails. ${message}`,

  becausePastEnd: (isString: boolean, last: number) =>
    p`: the ${plain(isString ? "string" : "array")}'s last index is ${plain(last)}`,
  becauseEmpty: (value: string) => p`: ${value} is empty, so it has no items`,
  becauseNoIndex: (value: string) => p`: an index is a whole number from 0 up, and ${value} is not`,
  becauseNoElements: (value: string) => p`: ${value} is neither an array nor a string`,
  becauseNoNumber: (value: string) => p`: ${value} is not a number`,
  becauseNoAnswer: () => p`: no number is the answer to that`,
  becauseMissing: () => p`: an argument is missing, and counts as ${"undefined"}`,

  thenSecond: (form: string) =>
    p`; the condition is not false, so ${form} takes its second argument`,
  thenThird: (form: string) => p`; the condition is false, so ${form} takes its third argument`,
  thenRepeat: (form: string) => p`; the condition is not false, so ${form} runs its body`,
  thenStop: (form: string) => p`; the condition is false, so ${form} stops`,
  thenSkip: (form: string) => p`; that settles it, so ${form} skips the rest`,
  thenReturn: () => p`; the function returns that value`,
  thenEnd: () => p`; that is the program's value`,

  /** For each EggParseEvent: given the token at hand, which is "" at the end, and the node. */
  parser: {
    skipped: (hasComment: boolean) =>
      hasComment ? p`Comments and white space are skipped. ` : p`White space is skipped. `,
    start: () => p`${"parse"} gives the whole text to ${parseExpression}`,
    word: (token: string) =>
      p`${parseExpression} matches the word ${token}, and hands it to ${parseApply} to see if it is applied`,
    number: (token: string) =>
      p`${parseExpression} matches the number ${token}, and hands it to ${parseApply} to see if it is applied`,
    string: (token: string) =>
      p`${parseExpression} matches the string ${token}, and hands it to ${parseApply} to see if it is applied`,
    open: (token: string, node: string) =>
      p`${parseApply} finds ${token}, so ${node} is an operator. It goes on, calling ${parseExpression} for each argument`,
    comma: (token: string) =>
      p`${parseApply} reads ${token} and goes on, since another argument may follow`,
    close: (token: string, node: string) =>
      p`${parseApply} reads ${token}, which finishes ${node}. That may be applied too, so ${parseApply} calls itself`,
    return: (token: string, node: string) =>
      p`${parseApply} finds ${found(token)} instead of ${"("}, so it returns ${node} as it is, and so does ${parseExpression}`,
    another: () =>
      p`With extras another expression may follow, so ${parseExpression} is called again`,
    imaginedWord: () => p`Several expressions stand for one ${"do"}, so that word is supplied`,
    imaginedDo: () => p`The expressions become the arguments of that ${"do"}`,
    end: () => p`No text is left, so the tree is finished`,
    noExpression: (token: string) =>
      p`${parseExpression} expected a string, a number or a word here, but finds ${found(token)}`,
    noComma: (token: string) =>
      p`${parseApply} expected ${","} or ${")"} after an argument, but finds ${found(token)}`,
    noEnd: (token: string) =>
      p`A program is one expression, so ${"parse"} expected the end of the text, but finds ${token}`,
    tooDeep: () => p`The applications are nested more deeply than the parser allows`,
  },
};

export type StepEvents = typeof steps;
