/** What went wrong in a function or a form that the host supplied. */

import { libraryText } from "../../locales/library-text.js";
import type { Locale } from "../../locales/locale.js";
import type { ErrorName } from "../error.js";

export interface HostFailure {
  /** The binding's or the form's name. */
  name: string;
  cause: unknown;
}

/** The host gave something that is no Egg value, or no tree. */
export class Unfit {
  constructor(
    readonly code: "unfitValue" | "unfitTree",
    readonly description: string,
  ) {}
}

const errorNames: readonly unknown[] = ["SyntaxError", "ReferenceError", "TypeError", "RangeError"];

/** Names a JavaScript value for a message, without calling its `toString`. */
export function describe(value: unknown): string {
  if (typeof value === "bigint") return `${value}n (bigint)`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  const isObject = value !== null && (typeof value === "object" || typeof value === "function");
  return isObject ? Object.prototype.toString.call(value) : String(value);
}

export function wordHostFailure(
  { name, cause }: HostFailure,
  locale: Locale,
): { name: ErrorName; message: string; cause?: unknown } {
  if (cause instanceof Unfit) {
    return {
      name: "TypeError",
      message: libraryText(locale).failures[cause.code](name, cause.description),
    };
  }
  const isError = cause instanceof Error;
  const reason = isError ? cause.message : typeof cause === "string" ? cause : describe(cause);
  return {
    name: isError && errorNames.includes(cause.name) ? (cause.name as ErrorName) : "TypeError",
    message: libraryText(locale).failures.hostFailed(name, reason),
    cause,
  };
}
