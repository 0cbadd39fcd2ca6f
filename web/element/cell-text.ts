import { readBlock, readCell } from "../../wasm/library/cells/cell.js";
import { type OptionLine, type SplitCell, splitCell } from "../../wasm/library/cells/header.js";
import type { CellMistake, CellOptions, RunResult } from "../../wasm/library/cells/types.js";
import type { Exercise, Solved } from "../panes/exercise/exercise-view.js";
import { reasonOf } from "../runner/protocol.js";
import { isSameProgram, type Program } from "../shared/storage/program.js";
import type { StorageProblem } from "../shared/storage/store.js";
import { Edits } from "./edits.js";
import { exerciseParts, readCode, withLineFeeds } from "./markup.js";

/** The options that a `data-` attribute can give too. A flag is on by being there. */
export const flagNames = ["readonly", "autorun", "extras"];
export const settingNames = ["panes", "session", "theme", "playground", "caption", "text-scale"];

function attributesOf(host: Element): OptionLine[] {
  const flags = [...flagNames, "error", "verbatim"];
  const settings = [...settingNames, "tree", "step", "predict", "id", "src", "lang"];
  return [...flags, ...settings].flatMap((name) => {
    const value = host.getAttribute(name);
    return value === null ? [] : { name, value: flags.includes(name) ? "" : value };
  });
}

/** Adds the parts of an exercise that are written as elements. Their mistakes are named by tag. */
function withElements(cell: Exercise, host: Element): Exercise {
  const all = (name: string) => [...host.querySelectorAll(`egg-${name}`)];
  const { checks, mistakes } = cell;
  const note = (code: CellMistake["code"], name: string, value = "", line?: number) =>
    mistakes.push({ code, name: `<egg-${name}>`, value, line });
  const single = (name: string, isGiven: boolean) => {
    const parts = all(name);
    if (parts.length > (isGiven ? 0 : 1)) note("repeatedPart", name);
    return parts[0] && !isGiven ? readCode(parts[0]) : undefined;
  };
  const hasOutput = checks.some(({ expression }) => expression === undefined);
  const output = single("output", hasOutput);
  if (output !== undefined) checks.unshift({ expected: output });
  all("check").forEach((check, index) => {
    const expression = check.getAttribute("expression")?.trim();
    const expected = check.getAttribute("value")?.trim();
    if (expression && expected) checks.push({ expression, expected });
    else note("badCheck", "check", expression ? "value" : "expression", index + 1);
  });
  const hints = all("hint").map((hint) => [`${hint.textContent}`.trim(), hint] as const);
  return {
    ...cell,
    hints: [...cell.hints, ...hints.map(([text]) => text)],
    hintMarkup: new Map(hints),
    solution: single("solution", cell.solution !== undefined) ?? cell.solution,
    isExercise: cell.isExercise || host.querySelector(exerciseParts) !== null,
  };
}

async function download(src: string): Promise<SplitCell> {
  const response = await fetch(src, { signal: AbortSignal.timeout(30_000) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return splitCell(withLineFeeds(await response.text()));
}

/** What a cell's text knows of its page. */
interface Surroundings {
  /** The cells above it in its session. */
  earlier(): CellText[];
  all(): CellText[];
  /** The text has changed, and neither by its markup nor by its editor. */
  onChange(): void;
}

/** A cell's program and options as its author gave them, and what its reader has made of that. */
export class CellText {
  /** With `src`: settles once that has been read. Gives the reason if that failed. */
  loaded: Promise<string | undefined> | undefined;
  /** As its author gave it. */
  cell: Exercise = readCell("");
  readonly edits: Edits;
  readonly page: Surroundings;
  readonly #host: Element;
  #src: string | undefined;
  #downloaded: SplitCell | undefined;
  /** An edit of a cell that is read-only or not in the page, and so has no place in storage. */
  #unsaved: Program | undefined;

  constructor(host: Element, page: Surroundings) {
    this.#host = host;
    this.page = page;
    this.edits = new Edits(host, page.onChange);
  }

  get options(): CellOptions {
    return this.cell.options;
  }

  /** Whether the reader has ever passed the checks. */
  get wasSolved(): boolean {
    return this.cell.isExercise && this.edits.isSolved;
  }

  get solved(): Solved {
    if (!this.wasSolved) return undefined;
    const { solution } = this.edits;
    const isShown = solution && isSameProgram(solution, this.current);
    return isShown && solution.passed === this.#demands ? "thisText" : "anotherText";
  }

  noteRun({ passed }: RunResult, program: Program): void {
    const { solution } = this.edits;
    if (passed) this.edits.writeSolution({ ...program, passed: this.#demands });
    else if (solution?.passed && isSameProgram(solution, program))
      this.edits.writeSolution(program);
  }

  get original(): Program {
    return { source: this.cell.source, extras: this.options.extras === true };
  }

  get current(): Program {
    const { source, extras } = this.original;
    const edited = this.#unsaved ?? (this.options.readonly ? undefined : this.edits.program);
    return { source: edited?.source ?? source, extras: extras || !!edited?.extras };
  }

  /** Reads the markup again. */
  update(): void {
    const host = this.#host;
    const [code, attributes] = [readCode(host), attributesOf(host)];
    // A downloaded file cannot name another.
    const { src } = readCell(code, attributes).options;
    if (host.isConnected && src !== this.#src) this.load(src);
    const inline = readBlock(code, [...attributes, ...(this.#downloaded?.lines ?? [])]);
    const { source } = this.#downloaded ?? inline;
    const isAnother = source !== this.cell.source;
    this.cell = withElements({ ...inline, source, options: { ...inline.options, src } }, host);
    if (!host.isConnected) return;

    this.edits.describe(this.cell);
    if (this.#unsaved && !this.options.readonly) this.edit(this.#unsaved);
    else if (isAnother && !src && !this.options.id) this.#unsaved = undefined;
  }

  /** Reads `src`, or reads it again. */
  load(src: string | undefined): void {
    this.#src = src;
    this.#downloaded = undefined;
    this.loaded = (src === undefined ? undefined : download(src))?.then(
      (file) => {
        if (src === this.#src) this.#downloaded = file;
        this.page.onChange();
        return undefined;
      },
      (fault) => `${src}: ${reasonOf(fault)}`,
    );
  }

  /** If it `isAnother` program, and no edit of the last, that one stays in the cell's history. */
  edit(program: Program, isAnother = false): StorageProblem | undefined {
    const edited = isSameProgram(program, this.original) ? undefined : program;
    const isKept = this.#host.isConnected && !this.options.readonly;
    this.#unsaved = isKept ? undefined : program;
    return isKept ? this.edits.write(edited, isAnother) : undefined;
  }

  /** All that a verdict depends on, besides the program. */
  get #demands(): string {
    const { setup, checks } = this.cell;
    const earlier = this.page.earlier().map(({ cell, current }) => [cell.setup, current]);
    const asked = checks.map(({ expression, expected }) => [expression, expected]);
    return JSON.stringify([earlier, setup, asked]);
  }
}
