/** The message of each failure and finding. Those that the book has are the book's, to the letter. */

import type { failureCodes } from "../../../build/core-tables.js";
import { count, size } from "../formats.js";

export const failures = {
  unexpectedSyntax: (text: string) => `Unexpected syntax: ${text}`,
  expectedComma: () => "Expected ',' or ')'",
  trailingText: () => "Unexpected text after program",
  formCount: (form: string) => `Wrong number of args to ${form}`,
  badDefine: (form: string) => `Incorrect use of ${form}`,
  badSet: (form: string) => `Bad use of ${form}`,
  noBody: () => "Functions need a body",
  badParameter: () => "Parameter names must be words",
  undefinedBinding: (name: string) => `Undefined binding: ${name}`,
  undefinedSet: (name: string) => `Setting undefined variable ${name}`,
  notAFunction: () => "Applying a non-function.",
  argumentCount: () => "Wrong number of arguments",
  lengthOfUndefined: () => "Cannot take the length of undefined",
  elementOfUndefined: () => "Cannot take an element of undefined",
  appendToNonArray: () => "Can only append to an array",

  sourceLimit: (units: number) => `The source is past the limit of ${count(units)} characters`,
  nestingLimit: (levels: number) => `The nesting is past the limit of ${count(levels)} levels`,
  callDepthLimit: (calls: number) => `The call depth is past the limit of ${count(calls)} calls`,
  memoryLimit: (bytes: number) => `The run is past its memory limit of ${size(bytes)}`,
  stepLimit: (steps: number) => `The run is past its step limit of ${count(steps)} steps`,
  timeLimit: (milliseconds: number) =>
    `The run is past its time limit of ${count(milliseconds)} ms`,
  stopped: () => "The recording was stopped before the program ended",
  recordLimit: (bytes: number) => `The trace's output is past its memory limit of ${size(bytes)}`,
  outOfMemory: () => "Out of memory: this device's memory limit was reached",
  stackOverflow: () => "The call depth or nesting is past the limit of JavaScript's stack",
  stringLimit: () => "A string or array is past JavaScript's memory limit",

  hostFailed: (name: string, reason: string) => `${name} failed: ${reason}`,
  unfitValue: (name: string, what: string) => `${name} gives ${what}, which Egg cannot hold`,
  unfitTree: (name: string, what: string) => `The form ${name} gave ${what}, which is not a tree`,
  unenforcedLimit: (limit: string) =>
    `The compiled engine cannot enforce the ${limit} limit; use the interpreter`,
  evalForbidden: () =>
    "The content security policy here forbids generated code ('unsafe-eval'), which the compiled engine needs; use the interpreter",

  extraArguments: (name: string) => `Too many arguments to ${name}`,
  missingArguments: (name: string) => `Too few arguments to ${name}`,
  hidesOuter: (name: string) => `This makes a new, local ${name}`,
  oddName: (name: string) => `The name ${name} holds an invisible character`,

  binaryFile: () => "This is not a text file: it holds binary data",
  damagedText: (encoding: string) =>
    `This file is marked as ${encoding} but is not valid ${encoding}`,
  unreadableEncoding: (encoding: string) => `This file is in ${encoding}; save it as UTF-8`,
  guessedEncoding: () =>
    "This file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.",
} satisfies Record<(typeof failureCodes)[number], unknown> & Record<string, unknown>;

export type Failures = typeof failures;
export type FailureCode = keyof Failures;
