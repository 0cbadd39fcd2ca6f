import { readBlock, readCell } from "../../wasm/library/cells/cell.js";
import { type OptionLine, type SplitCell, splitCell } from "../../wasm/library/cells/header.js";
import type { CellMistake, CellOptions } from "../../wasm/library/cells/types.js";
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
  const response = await fetch(src);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return splitCell(withLineFeeds(await response.text()));
}

/** A cell's program and options as its author gave them, and what its reader has made of that. */
export class CellText {
  /** With `src`: settles once that has been read. Gives the reason if that failed. */
  loaded: Promise<string | undefined> | undefined;
  /** As its author gave it. */
  cell: Exercise = readCell("");
  readonly #host: Element;
  readonly #edits: Edits;
  readonly #onLoad: () => void;
  #src: string | undefined;
  #downloaded: SplitCell | undefined;
  #edited: Program | undefined;
  /** An edit made by a script before the cell was in the page, and so had a place in storage. */
  #isUnsaved = false;

  constructor(host: Element, onLoad: () => void) {
    this.#host = host;
    this.#edits = new Edits(host);
    this.#onLoad = onLoad;
  }

  get options(): CellOptions {
    return this.cell.options;
  }

  /** The program with which the reader last passed the checks, on this visit or an earlier one. */
  get solvedWith(): Program | undefined {
    return this.cell.isExercise ? this.#edits.readSolution() : undefined;
  }

  get solved(): Solved {
    const { solvedWith, current } = this;
    return solvedWith && (solvedWith.source === current.source ? "thisText" : "anotherText");
  }

  markSolved(program: Program): void {
    this.#edits.writeSolution(program);
  }

  get original(): Program {
    return { source: this.cell.source, extras: this.options.extras === true };
  }

  get current(): Program {
    const { source, extras } = this.original;
    return { source: this.#edited?.source ?? source, extras: extras || !!this.#edited?.extras };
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
    this.cell = withElements({ ...inline, source, options: { ...inline.options, src } }, host);
    if (!host.isConnected) return;

    const isNewPlace = this.#edits.claim(this.options.id, src ?? source);
    if (this.#isUnsaved) this.edit(this.current);
    else if (isNewPlace) this.#edited = this.#isKept ? this.#edits.read() : undefined;
  }

  /** Reads `src`, or reads it again. */
  load(src: string | undefined): void {
    this.#src = src;
    this.#downloaded = undefined;
    this.loaded = (src === undefined ? undefined : download(src))?.then(
      (file) => {
        if (src === this.#src) this.#downloaded = file;
        this.#onLoad();
        return undefined;
      },
      (fault) => `${src}: ${reasonOf(fault)}`,
    );
  }

  edit(program: Program): StorageProblem | undefined {
    this.#edited = isSameProgram(program, this.original) ? undefined : program;
    this.#isUnsaved = !this.#host.isConnected;
    return this.#isKept && !this.#isUnsaved ? this.#edits.write(this.#edited) : undefined;
  }

  /** Leaves the cell's place in storage to one that replaces it. */
  release(): void {
    this.#edits.release();
  }

  get #isKept(): boolean {
    return !this.options.readonly;
  }
}
