import type { RunResult } from "../../wasm/library/cells/types.js";
import type { Egg, Engine } from "../../wasm/library/types.js";
import type { Locale } from "../../wasm/locales/locale.js";
import type { Exercise, Solved } from "../panes/exercise/exercise-view.js";
import type { StepMode } from "../panes/stepper/course.js";
import type { Runner } from "../runner/runner.js";
import type { Notice } from "./notices.js";

export interface Settings {
  locale: Locale;
  extras: boolean;
  engine: Engine;
  readOnly: boolean;
  /** What the stepper offers. Step starts the first. */
  stepModes: readonly StepMode[];
  /** The value that the shell has given `--egg-text-scale`, for the parts that measure text. */
  textScale?: number;
}

/** Where each part goes: elements already in the page. The shell hides those that it does not offer. */
export interface Boxes {
  /** Takes the commands of the tree and the stepper, which otherwise have toolbars. */
  menu?: HTMLElement;
  console: HTMLElement;
  /** Hidden unless the cell asks something of its reader. */
  exercise: HTMLElement;
  /** The tree and the listings. */
  views: HTMLElement;
  /** Hidden except while stepping. */
  stepper: HTMLElement;
  /** The stepper's scopes and call stack, for a shell that shows them apart from its controls. */
  scopes?: HTMLElement;
}

export interface StepRequest {
  /** Starts in this mode, or switches to it. */
  mode?: StepMode;
  /** Starts at the step with this number. */
  at?: number;
  /** Starts at the step that made what is strange in a printed line or the value, or that failed. */
  cause?: { line: number } | "value" | "error";
  /** Steps this in the scope that the program leaves, in place of the program. */
  expression?: string;
  /** The expressions to evaluate in silence between the program and `expression`. */
  preceding?: string[];
}

export interface PartsOptions
  extends Pick<WorkbenchOptions, "embedded" | "settings" | "enableExtras"> {
  boxes: { editor: HTMLElement; controls: HTMLElement };
  source: string;
}

export interface WorkbenchOptions {
  boxes: Boxes;
  /** Whether the console has a prompt. */
  prompt?: boolean;
  /** Inside someone else's page, whose scrolling the tree must leave alone. */
  embedded?: boolean;
  /** The tree is all that is shown, and is drawn whole. */
  figure?: boolean;
  settings: Settings;
  runner: Runner;
  /** The instance that checks and draws the text, which may come after the editor. */
  egg: Promise<Egg>;
  /** The cells that run before this one, each as its programs: in silence, and in the same scope. */
  earlier?(): string[][];
  /** What the cell asks. By default, what the text's own `#|` lines say. */
  exercise?(): Exercise;
  solved?(): Solved;
  /** By default the solution takes the program's place, below those lines. */
  useSolution?(solution: string): void;
  /** Left out: hints do not offer the switch. */
  enableExtras?(): void;
  onChange?(): void;
  /** A run of this source has ended. */
  onRun?(result: RunResult, source: string): void;
  /** Stepping has begun, changed its mode, or ended, which leaves no mode. */
  onStepping?(mode: StepMode | undefined): void;
  /** The user is being taken to this pane, so a shell that hides panes must show it now. */
  onNeedsPane?(pane: "editor" | "console"): void;
  onNotice(notice: Notice): void;
}
