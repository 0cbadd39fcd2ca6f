/**
 * What the stepper says, for each event of core/trace/events.c. An event whose name starts with
 * "then" continues the sentence of the one before.
 */

import { p, parameters, plain, type Reach } from "../phrases.js";

const where = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "among the built-ins"
      : (["in this scope", "one scope out", "two scopes out", "three scopes out"][out] ??
          `${out} scopes out`),
  );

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
  enterBody: (arity: number, ...pairs: string[]) =>
    arity > 0
      ? p`The call makes a new scope with ${parameters(arity, pairs)}, and runs the body in it`
      : p`The call makes a new, empty scope, and runs the body in it`,

  literal: (value: string) => p`${value} is its own value`,
  found: (name: string, out: number, isBuiltin: boolean, value: string) =>
    p`${name} is ${value}, found ${where(out, isBuiltin)}`,
  defined: (name: string, _out: number, _isBuiltin: boolean, value: string) =>
    p`${name} is now ${value} in this scope`,
  set: (name: string, out: number, isBuiltin: boolean, value: string) =>
    p`${name}, found ${where(out, isBuiltin)}, is changed to ${value}`,
  madeFunction: (form: string) => p`${form} gives a function that keeps hold of this scope`,
  formGave: (form: string, value: string) => p`${form} gives ${value}`,
  applied: (name: string, value: string) => p`${name || p`The built-in`} gives ${value}`,
  printed: (name: string, value: string) =>
    p`${name || p`The built-in`} writes a line and gives ${value}`,
  returned: (name: string, value: string) =>
    name ? p`The call of ${name} gives ${value}` : p`The call gives ${value}`,

  thenSecond: (form: string) =>
    p`; the condition is not false, so ${form} takes its second argument`,
  thenThird: (form: string) => p`; the condition is false, so ${form} takes its third argument`,
  thenRepeat: (form: string) => p`; the condition is not false, so ${form} runs its body`,
  thenStop: (form: string) => p`; the condition is false, so ${form} stops`,
  thenSkip: (form: string) => p`; that settles it, so ${form} skips the rest`,
  thenReturn: () => p`; the function returns that value`,
  thenEnd: () => p`; that is the program's value`,
};

export type StepEvents = typeof steps;
