/** The messages between the checker and the worker or process that holds a reader's code. */

import type { Outcome, Place, Thrown } from "../outcome.js";
import type { Way } from "../subject.js";

export interface SourceFile {
  name: string;
  text: string;
}

/** A top-level statement. */
export interface Statement {
  id: string;
  place: Place;
  /** It tries the interpreter out, so the interpreter does not depend on its success. */
  isExample: boolean;
}

/** What went wrong while the file was loading. */
export type Mishap =
  | { kind: "syntax"; message: string; place: Place }
  | { kind: "threw"; error: Thrown; place: Place }
  | { kind: "timeout" | "crash"; place: Place }
  | { kind: "noInterpreter" };

export type Request =
  | { kind: "load"; file: SourceFile; skipped: string[] }
  | { kind: "attempt"; way: Way; programs: string[] };

export type Reply =
  | { kind: "ready" }
  | { kind: "loading"; statement: Statement }
  | { kind: "loaded"; ways: Way[]; mishaps: Mishap[]; skipped: string[] }
  | { kind: "unloadable"; mishaps: Mishap[] }
  | { kind: "outcome"; outcome: Outcome };
