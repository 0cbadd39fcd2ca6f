import type { Advice, Call, Fix, Span } from "./types.js";

export type ErrorName = "SyntaxError" | "ReferenceError" | "TypeError" | "RangeError";

/** An EggError as plain data, which survives `postMessage` and JSON. */
export interface ErrorData extends Span, Advice {
  name: ErrorName;
  message: string;
  line: number;
  column: number;
  /** Innermost first, at most 1,000. */
  calls: Call[];
  /** The number of unfinished calls, including any left out of `calls`. */
  callDepth: number;
}

/** A failure of an Egg program. */
export class EggError extends Error implements ErrorData {
  declare name: ErrorName;
  declare from: number;
  declare to: number;
  declare line: number;
  declare column: number;
  declare calls: Call[];
  declare callDepth: number;
  declare hint?: string;
  declare fix?: Fix;
  declare alternatives?: Fix[];
  declare guess?: Fix[];
  declare related?: Span;
  declare needsExtras?: boolean;

  constructor({ message, ...details }: ErrorData, options?: { cause?: unknown }) {
    super(message, options);
    // WebKit gives every error a hidden `line` and `column`, which assigning would leave hidden.
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(details));
  }

  toJSON(): ErrorData {
    return { ...this, message: this.message };
  }
}

/** A failure that has no place in the source. */
export function placelessError(name: ErrorName, message: string, cause?: unknown): EggError {
  const data = { name, message, from: 0, to: 0, line: 1, column: 1, calls: [], callDepth: 0 };
  return new EggError(data, cause === undefined ? undefined : { cause });
}

export function misuse(message: string): EggError {
  return placelessError("TypeError", message);
}
