import type { PlaygroundText } from "../../wasm/locales/en/page/playground.js";
import { isSameProgram, type Program } from "../storage/program.js";
import { decodeFragment, encodeFragment, isProgramFragment } from "../storage/share-link.js";
import type { Notice } from "../workbench/notices.js";
import { embedCode } from "./embed-code.js";

interface Page {
  program(): Program;
  text(): PlaygroundText;
  open(program: Program, news: string): void;
  notify(notice: Notice): void;
}

/** Links and embed code, in and out. */
export class Sharing {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
    addEventListener("hashchange", () => this.openLink());
  }

  /** Opens the program in the address, if there is one. It is never run. */
  async openLink(): Promise<void> {
    const fragment = location.hash;
    if (!isProgramFragment(fragment)) return;
    const program = await decodeFragment(fragment);
    if (location.hash !== fragment) return;
    const text = this.#page.text();
    if (typeof program === "string") {
      this.#page.notify({ text: text.linkProblems[program], problem: true });
    } else if (!isSameProgram(program, this.#page.program())) {
      this.#page.open(program, text.openedLink);
      history.replaceState(null, "", fragment);
    }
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
    const fragment = await encodeFragment(program);
    if (!fragment) return this.#page.notify({ text: text.tooLargeToShare, problem: true });
    if (isSameProgram(program, this.#page.program())) history.replaceState(null, "", fragment);
    await this.#copy(new URL(fragment, location.href).href, text.linkCopied);
  }

  copyEmbedCode(): Promise<void> {
    return this.#copy(
      embedCode(this.#page.program(), location.href),
      this.#page.text().embedCopied,
    );
  }

  async #copy(content: string, news: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(content);
      this.#page.notify({ text: news });
    } catch {
      this.#page.notify({ text: this.#page.text().copyByHand, problem: true, copyable: content });
    }
  }
}
