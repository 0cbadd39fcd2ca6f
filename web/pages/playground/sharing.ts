import { readCell } from "../../../wasm/library/cells/cell.js";
import type { CellOptions } from "../../../wasm/library/cells/types.js";
import type { PlaygroundText } from "../../locales/en/page/playground.js";
import { copyText } from "../../shared/dom/clipboard.js";
import { isSameProgram, type Program } from "../../shared/storage/program.js";
import {
  decodeFragment,
  encodeFragment,
  isProgramFragment,
} from "../../shared/storage/share-link.js";
import type { Notice } from "../../workbench/notices.js";

export interface Stepper {
  step(position: CellOptions["step"]): void;
  stepPosition(): Required<CellOptions>["step"] | undefined;
}

interface Page extends Stepper {
  program(): Program;
  text(): PlaygroundText;
  open(program: Program, news: string): void;
  notify(notice: Notice): void;
}

function linkTo(fragment: string, step: string | undefined): string {
  const link = new URL(fragment, location.href);
  // Whoever gets it has a language of their own.
  link.searchParams.delete("lang");
  if (step) link.searchParams.set("step", step);
  return link.href;
}

/** Links, in and out. */
export class Sharing {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
    addEventListener("hashchange", () => this.openLink());
  }

  /** The step on show, as `?step=` and the option `step` take it. */
  get step(): string | undefined {
    const position = this.#page.stepPosition();
    return position && `${position.mode === "parse" ? "parse-" : ""}${position.at}`;
  }

  /** Opens the program in the address, if there is one, and steps it if `?step` says so. */
  async openLink(): Promise<void> {
    const fragment = location.hash;
    if (!isProgramFragment(fragment)) return;
    const program = await decodeFragment(fragment);
    if (location.hash !== fragment) return;
    const text = this.#page.text();
    if (typeof program === "string") {
      return this.#page.notify({ text: text.linkProblems[program], problem: true });
    }
    if (!isSameProgram(program, this.#page.program())) this.#page.open(program, text.openedLink);
    const address = new URL(fragment, location.href);
    const value = address.searchParams.get("step");
    if (value !== null) address.searchParams.delete("step");
    history.replaceState(null, "", address);
    if (value !== null) this.#page.step(readCell("", [{ name: "step", value }]).options.step);
  }

  /** Once the text changes, the address would bring back the old one on a reload. */
  forgetLink(): void {
    if (isProgramFragment(location.hash)) {
      history.replaceState(null, "", location.pathname + location.search);
    }
  }

  async share(): Promise<void> {
    const text = this.#page.text();
    const program = this.#page.program();
    const { step } = this;
    const encoded = encodeFragment(program);
    const link = encoded.then((fragment) => fragment && linkTo(fragment, step));
    const copying = copyText(link);
    const fragment = await encoded;
    if (!fragment) return this.#page.notify({ text: text.tooLargeToShare, problem: true });
    if (isSameProgram(program, this.#page.program())) history.replaceState(null, "", fragment);
    if (await copying) this.#page.notify({ text: text.linkCopied });
    else this.#page.notify({ text: text.copyByHand, problem: true, copyable: await link });
  }
}
