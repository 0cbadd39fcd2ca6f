import type { Advice, Fix } from "../../../wasm/library/types.js";
import type { EditorText } from "../../locales/en/page/editor.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";

/** What the user can do about a mistake. One that is left out gets no button. */
export interface Remedies {
  applyFix?(fix: Fix): void;
  /** The text that the fixes were made for. */
  madeFor?: string;
  enableExtras?(): void;
}

type Mistake = Advice & { message: string };

const maxQuoted = 60;

/** What a fix changes, in words. Signs are named, since screen readers pass over punctuation. */
export function describeFix({ from, to, insert }: Fix, source: string, text: EditorText): string {
  const quote = (code: string) =>
    new Map(Object.entries(text.signs)).get(code.trim()) ??
    (code.length > maxQuoted ? `${code.slice(0, maxQuoted)}…` : code);
  const lines = source.slice(0, from).split("\n");
  const place = text.place(lines.length, (lines.at(-1)?.length ?? 0) + 1);
  const [removed, added] = [quote(source.slice(from, to)), quote(insert)];
  if (from === to) return text.adds(added, place);
  return insert ? text.replaces(removed, added, place) : text.removes(removed, place);
}

export function remedyButtons(mistake: Mistake, remedies: Remedies, text: EditorText) {
  const { message, fix, alternatives = [], needsExtras } = mistake;
  const { applyFix, madeFor, enableExtras } = remedies;
  const buttons: HTMLElement[] = [];
  const offer = (label: string, act: () => void) => {
    const offered = button(act);
    setLabel(offered, label);
    buttons.push(offered);
    return offered;
  };
  const offerFix = (label: string, offered: Fix) => {
    if (!applyFix) return;
    const fixButton = offer(label, () => applyFix(offered));
    fixButton.classList.add("editor-fix");
    fixButton.title = madeFor ? `${message}\n${describeFix(offered, madeFor, text)}` : message;
  };
  if (fix) offerFix(text.fix, fix);
  // They are numbered as in the hint.
  for (const [index, other] of alternatives.entries())
    offerFix(`${text.fix} (${index + 1})`, other);
  if (needsExtras && enableExtras) offer(text.enableExtras, enableExtras);
  return buttons;
}

/** The hint and its buttons, the same in the editor and in the console. */
export function adviceView(mistake: Mistake, remedies: Remedies, text: EditorText): HTMLElement {
  return element(
    "div",
    { class: "editor-advice" },
    mistake.hint && element("p", {}, prose(mistake.hint)),
    ...remedyButtons(mistake, remedies, text),
  );
}
