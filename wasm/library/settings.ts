/** A caller's options, checked and filled in. */

import { type Locale, matchLocale } from "../locales/locale.js";
import { EggError, type ErrorName } from "./error.js";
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
};

/** A failure that has no place in the source. */
export function placelessError(name: ErrorName, message: string, cause?: unknown): EggError {
  const data = { name, message, from: 0, to: 0, line: 1, column: 1, calls: [], callDepth: 0 };
  return new EggError(data, cause === undefined ? undefined : { cause });
}

export function misuse(message: string): EggError {
  return placelessError("TypeError", message);
}

function readLimits(given: Limits): Limits {
  const limits: Limits = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(largestLimits, name)) {
      throw misuse(`There is no limit "${name}"; the limits are steps, memory and callDepth`);
    }
    if (value === undefined || (name === "steps" && value === Infinity)) continue;
    if (typeof value !== "number" || !(value >= 0)) {
      throw misuse(`limits.${name} must be a number that is not negative, not ${String(value)}`);
    }
    const key = name as keyof Limits;
    limits[key] = Math.min(Math.floor(value), largestLimits[key]);
  }
  return limits;
}

export function readOptions(options: Options | undefined): Settings {
  const { print = (line: string) => console.log(line), engine = "interpreter" } = options ?? {};
  if (typeof print !== "function") throw misuse("The print option must be a function");
  if (engine !== "interpreter" && engine !== "compiled") {
    throw misuse(`There is no engine "${engine}"; the engines are "interpreter" and "compiled"`);
  }
  const forms = new Map(Object.entries(options?.forms ?? {}));
  for (const [name, form] of forms) {
    if (typeof form !== "function") throw misuse(`The form "${name}" must be a function`);
  }
  return {
    print,
    engine,
    locale: matchLocale(options?.locale),
    extras: Boolean(options?.extras),
    bindings: new Map(Object.entries(options?.bindings ?? {})),
    forms,
    limits: readLimits(options?.limits ?? {}),
  };
}
