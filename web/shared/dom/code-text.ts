import { element } from "./element.js";

const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202a-\u202e\u2066-\u2069]/;

/** A string or a word: the pieces of code that can hold the user's own script. */
const atom = /("[^"]*"|[^\s(),"[\]]+)/;

export function hasRightToLeft(text: string): boolean {
  return rightToLeft.test(text);
}

/** Appends code so that no string or name can reorder what is around it. */
export function appendCode(parent: Element, text: string): void {
  for (const piece of hasRightToLeft(text) ? text.split(atom) : [text]) {
    parent.append(hasRightToLeft(piece) ? element("bdi", {}, piece) : piece);
  }
}

/** Code or a shown value, left to right. */
export function codeText(text: string): HTMLElement {
  const code = element("code", { class: "egg-code", translate: "no" });
  appendCode(code, text);
  return code;
}

/** A sentence in which code stands between backticks. */
export function prose(sentence: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  sentence.split(/`([^`]+)`/).forEach((piece, index) => {
    fragment.append(index % 2 === 1 ? codeText(piece) : piece);
  });
  return fragment;
}
