import type { Advice, Fix } from "../../../wasm/library/types.js";
import type { EditorText } from "../../locales/en/page/editor.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";

/** What the user can do about a mistake. One that is left out gets no button. */
export interface Remedies {
  applyFix?(fix: Fix): void;
  enableExtras?(): void;
}

/** The hint and its buttons, the same in the editor and in the console. */
export function adviceView(advice: Advice, remedies: Remedies, text: EditorText): HTMLElement {
  const { hint, fix, alternatives = [], needsExtras } = advice;
  const { applyFix, enableExtras } = remedies;
  const view = element("div", { class: "editor-advice" });
  const offer = (label: string, act: () => void) => {
    const offered = button(act);
    setLabel(offered, label);
    return view.appendChild(offered);
  };
  if (hint) view.append(element("p", {}, prose(hint)));
  const offerFix = (label: string, offered: Fix) =>
    applyFix && offer(label, () => applyFix(offered)).classList.add("editor-fix");
  if (fix) offerFix(text.fix, fix);
  // They are numbered as in the hint.
  for (const [index, alternative] of alternatives.entries()) {
    offerFix(`${text.fix} (${index + 1})`, alternative);
  }
  if (needsExtras && enableExtras) offer(text.enableExtras, enableExtras);
  return view;
}
