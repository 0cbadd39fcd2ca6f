/** The messages between the checker and the worker or process that holds a reader's code. */

import type { Outcome, Place, Thrown } from "../outcome.js";
import type { Way } from "../subject.js";

export interface SourceFile {
  name: string;
  text: string;
}

/** A top-level statement, or a probe of one of the reader's functions. */
export interface Stage {
  id: string;
  /** A probe has none. */
  place?: Place;
  /** The interpreter does not depend on its success. */
  canSkip: boolean;
}

/** What went wrong while the files were loading. */
export type Mishap =
  | { kind: "syntax"; message: string; place: Place }
  | { kind: "threw"; error: Thrown; place: Place }
  | { kind: "timeout" | "crash"; place: Place }
  | { kind: "noInterpreter" | "noChapter" };

/** Something that was learnt of an interpreter, and that is not as the chapter has it. */
export interface Lesson {
  kind: "parser" | "runner" | "nodes" | "otherTrees" | "noValues" | "logs" | "types" | "page";
  code?: string;
}

export interface Loading {
  /** None, if the files did not load. */
  ways: Way[];
  /** If the files did not load, the last is why. Any others befell their examples. */
  mishaps: Mishap[];
  lessons: Lesson[];
}

export type Request =
  | { kind: "load"; files: SourceFile[]; skipped: string[] }
  | { kind: "attempt"; way: Way; programs: string[]; isLive?: boolean };

export type Reply =
  | { kind: "ready" }
  | { kind: "loading"; stage: Stage }
  | { kind: "loaded"; loading: Loading; skipped: string[] }
  /** Of a live attempt. In a flood, `dropped` lines before these were left out. */
  | { kind: "lines"; lines: string[]; dropped: number }
  | { kind: "outcome"; outcome: Outcome };
