import type { Draft, Drafts } from "./drafts.js";
import type { Program } from "./program.js";
import type { StorageProblem } from "./store.js";

/** Up to this length every keystroke is saved; a longer text is saved at intervals. */
const instantLength = 100_000;
const intervalMilliseconds = 500;

/** Saves the draft as one types, and warns before leaving with one that could not be saved. */
export class Autosave {
  readonly #drafts: Drafts;
  readonly #program: () => Program;
  readonly #onProblem: (problem: StorageProblem | undefined) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #problem: StorageProblem | undefined;
  #isEdited = false;

  /** `onProblem` hears of each new problem once, and of its end. */
  constructor(
    drafts: Drafts,
    program: () => Program,
    onProblem: (problem: StorageProblem | undefined) => void,
  ) {
    this.#drafts = drafts;
    this.#program = program;
    this.#onProblem = onProblem;
    document.addEventListener("visibilitychange", () => this.flush());
    addEventListener("pagehide", () => drafts.secure());
    addEventListener("beforeunload", (event) => {
      this.flush();
      if (this.#problem && this.#isEdited) event.preventDefault();
    });
  }

  edited(length: number): void {
    this.#isEdited = true;
    this.#timer ??= setTimeout(() => this.flush(), intervalMilliseconds);
    if (length <= instantLength) this.flush();
  }

  flush(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#report(this.#drafts.save(this.#program()));
  }

  /** Tries again to save, now that there may be room. */
  retry(): void {
    if (this.#problem) this.#report(this.#drafts.save(this.#program()));
  }

  /** Call before the editor's text is replaced by another program. */
  begin(program: Program): void {
    this.flush();
    this.#report(this.#drafts.begin(program));
  }

  name(draft: Draft, name: string): void {
    const problem = this.#drafts.name(draft, name);
    if (problem) this.#report(problem);
  }

  #report(problem: StorageProblem | undefined): void {
    if (problem !== this.#problem) this.#onProblem(problem);
    this.#problem = problem;
  }
}
