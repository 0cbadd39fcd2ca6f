/** A caller's options, checked and filled in. */

import { type Locale, matchLocale } from "../locales/locale.js";
import { aFunction, anAmount, aString, expect, expectIfGiven } from "./arguments.js";
import { misuse } from "./error.js";
import type { Binding, Engine, Form, Limits, Options } from "./types.js";

export interface Settings {
  print: (line: string) => void;
  engine: Engine;
  locale: Locale;
  extras: boolean;
  bindings: Map<string, Binding>;
  forms: Map<string, Form>;
  /** Only those that the caller asked for. */
  limits: Limits;
}

export const defaultLimits = { memory: 256 * 1024 * 1024, callDepth: 1_000_000 };
export const DEFAULT_TRACE_STEPS = 50_000_000;

/** What 32-bit wasm and the core's counters can hold. A larger limit means this one. */
export const largestLimits: Required<Limits> = {
  steps: Number.MAX_SAFE_INTEGER,
  memory: 2 ** 31 - 1,
  callDepth: 2 ** 31 - 1,
  time: Number.MAX_SAFE_INTEGER,
};

function readLimits(given: Limits): Limits {
  const limits: Limits = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(largestLimits, name)) {
      throw misuse(`There is no limit "${name}"; the limits are steps, time, memory and callDepth`);
    }
    const isLifted = value === Infinity && !Object.hasOwn(defaultLimits, name);
    if (value === undefined || isLifted) continue;
    expect(`limits.${name}`, value, anAmount);
    const key = name as keyof Limits;
    limits[key] = Math.min(Math.floor(value), largestLimits[key]);
  }
  return limits;
}

export function readLocale(tag: string | undefined): Locale {
  expectIfGiven("The locale option", tag?.valueOf?.() ?? tag, aString);
  return matchLocale(tag);
}

/** `options` may be anything, such as the index that `sources.map(egg.run)` passes. */
export function readOptions(options: Options | undefined): Settings {
  expectIfGiven("The print option", options?.print, aFunction);
  expectIfGiven("The engine option", options?.engine, aString);
  const engine = options?.engine ?? "interpreter";
  if (engine !== "interpreter" && engine !== "compiled") {
    throw misuse(`There is no engine "${engine}"; the engines are "interpreter" and "compiled"`);
  }
  const forms = new Map(Object.entries(options?.forms ?? {}));
  for (const [name, form] of forms) expect(`The form "${name}"`, form, aFunction);
  return {
    print: options?.print ?? ((line) => console.log(line)),
    engine,
    locale: readLocale(options?.locale),
    extras: Boolean(options?.extras),
    bindings: new Map(Object.entries(options?.bindings ?? {})),
    forms,
    limits: readLimits(options?.limits ?? {}),
  };
}
