/** Recognising the end of JavaScript's stack, for which no standard gives an error of its own. */

import { libraryText } from "../../locales/library-text.js";
import { placelessError } from "../error.js";
import type { Core } from "./core.js";

/** Well over what a callback such as `console.log` needs. */
const FRAMES_OF_HEADROOM = 3000;

/** The addition keeps it from being a tail call, which Safari would make a loop. */
function descend(frames: number): number {
  return frames === 0 ? 0 : descend(frames - 1) + 1;
}

function errorAtDepth(frames: number): Error | undefined {
  try {
    descend(frames);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

let specimen: Error | undefined;

/** The kinds that engines throw at their own limits. InternalError is Firefox's. */
export function isEngineLimit(error: unknown): error is Error {
  return error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
}

/** Holds an error against a real overflow of this engine's. */
export function isStackOverflow(error: unknown): boolean {
  if (!isEngineLimit(error)) return false;
  specimen ??= errorAtDepth(Infinity);
  return error.constructor === specimen?.constructor && error.message === specimen.message;
}

/** Whether a callback threw this only because its caller had used up the stack. */
export function wasStarvedOfStack(error: unknown): boolean {
  return (
    isEngineLimit(error) && errorAtDepth(FRAMES_OF_HEADROOM) !== undefined && isStackOverflow(error)
  );
}

/** What to throw for an exception from using a core: an overflow inside it is a limit like any other. */
export function explainInterruption({ instance, settings }: Core, error: unknown): unknown {
  if (error !== instance.interruption || !isStackOverflow(error)) return error;
  return placelessError("RangeError", libraryText(settings.locale).failures.stackOverflow(), error);
}
