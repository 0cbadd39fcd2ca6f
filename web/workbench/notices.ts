import type { Locale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import { reasonOf } from "../runner/protocol.js";
import { button, iconButton, setLabel } from "../shared/dom/button.js";
import { element } from "../shared/dom/element.js";

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. Other news gives way to the next, and fades. */
  problem?: boolean;
  /** News that does not fade, because its going would move the text below it. */
  lasting?: boolean;
  action?: { label: string; act(): void };
  /** Text for the user to copy by hand. */
  copyable?: string;
}

export function notLoaded(locale: Locale, fault: unknown, retry?: () => void): Notice {
  const text = pageText(locale).workbench;
  const action = retry && { label: text.retry, act: retry };
  return { text: text.notLoaded(reasonOf(fault)), problem: true, action };
}

const newsMilliseconds = 10_000;

/** Short messages about anything but the program itself. */
export class Notices {
  readonly #root = element("div", { class: "workbench-notices", role: "status" });
  readonly #problems = new Map<string, HTMLElement>();
  #news: HTMLElement | undefined;
  #locale: Locale;

  constructor(parent: HTMLElement, locale: Locale) {
    this.#locale = locale;
    parent.append(this.#root);
  }

  /** Gives the function that takes the notice away. */
  show({ text, problem, lasting, action, copyable }: Notice): () => void {
    const view = element("div", { class: "workbench-notice", "data-problem": problem });
    const dismiss = () => view.remove();
    view.append(element("p", {}, text));
    if (action) {
      const act = button(() => {
        dismiss();
        action.act();
      });
      setLabel(act, action.label);
      view.append(act);
    }
    const close = iconButton(dismiss, "M6 6l12 12M18 6 6 18");
    setLabel(close, pageText(this.#locale).workbench.dismiss);
    view.append(close);
    this.#root.append(view);
    if (copyable) {
      const attributes = { class: "egg-code", readonly: true, "aria-label": text };
      const field = view.appendChild(element("textarea", attributes, copyable));
      field.focus();
      field.select();
    }

    if (problem) {
      this.#problems.get(text)?.remove();
      this.#problems.set(text, view);
    } else {
      this.#news?.remove();
      this.#news = view;
      if (!lasting)
        setTimeout(() => view.matches(":hover, :focus-within") || dismiss(), newsMilliseconds);
    }
    return dismiss;
  }

  /** Stays pending while a failure is on show, with its offer to try again. */
  async untilLoaded<Result>(load: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await load();
      } catch (fault) {
        await new Promise<void>((retry) => this.show(notLoaded(this.#locale, fault, retry)));
      }
    }
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
  }
}
