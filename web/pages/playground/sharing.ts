import type { PlaygroundText } from "../../locales/en/page/playground.js";
import { copyText } from "../../shared/dom/clipboard.js";
import { isSameProgram, type Program } from "../../shared/storage/program.js";
import {
  decodeFragment,
  encodeFragment,
  isProgramFragment,
} from "../../shared/storage/share-link.js";
import type { Notice } from "../../workbench/notices.js";

interface Page {
  program(): Program;
  text(): PlaygroundText;
  open(program: Program, news: string): void;
  step(mode?: "parse"): void;
  notify(notice: Notice): void;
}

const linkTo = (fragment: string) => new URL(fragment, location.href).href;

/** Links, in and out. */
export class Sharing {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
    addEventListener("hashchange", () => this.openLink());
  }

  /** Opens the program in the address, if there is one. `?step` steps it; `?step=parse`, its parse. */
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
    const steps = address.searchParams.get("step");
    if (steps !== null) address.searchParams.delete("step");
    history.replaceState(null, "", address);
    if (steps !== null) this.#page.step(steps === "parse" ? steps : undefined);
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
    const encoded = encodeFragment(program);
    const link = encoded.then((fragment) => fragment && linkTo(fragment));
    const copying = copyText(link);
    const fragment = await encoded;
    if (!fragment) return this.#page.notify({ text: text.tooLargeToShare, problem: true });
    if (isSameProgram(program, this.#page.program())) history.replaceState(null, "", fragment);
    if (await copying) this.#page.notify({ text: text.linkCopied });
    else this.#page.notify({ text: text.copyByHand, problem: true, copyable: linkTo(fragment) });
  }
}
