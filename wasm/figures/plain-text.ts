/** Makes a user's names and values safe to show on one line, in a page or in an SVG file. */

const controlPictures = 0x2400;
/** What XML forbids, what would break the line, and what would reorder the text around it. */
const unshowable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;
/** No script stacks more marks than this, and a taller pile would reach into the next row. */
const pileOfMarks = /(\p{M}{4})\p{M}+/gu;
const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const name = /[^\s(),[\]]+/g;

function standIn(character: string): string {
  if (character === "\n") return "↵";
  const code = character.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(controlPictures + code) : "\ufffd";
}

/** At most `maxLength` characters, then "…". The cost does not depend on the length of `text`. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const characters = [...text.slice(0, 2 * maxLength + 1)];
  return characters.length <= maxLength ? text : `${characters.slice(0, maxLength).join("")}…`;
}

function isolate(text: string): string {
  return rightToLeft.test(text) ? `\u2068${text}\u2069` : text;
}

/** One line that XML and a terminal can hold, and that cannot command either. */
export function printable(text: string): string {
  return text.replace(unshowable, standIn).replace(pileOfMarks, "$1");
}

/**
 * One line of code, in which right-to-left strings and names leave the punctuation in place. It may
 * be a shown value or be cut off, which no reader of Egg would take, so only its quotes count.
 */
export function plainCode(code: string): string {
  const visible = printable(code);
  if (!rightToLeft.test(visible)) return visible;
  return visible
    .split('"')
    .map((part, index) => (index % 2 ? isolate(part) : part.replace(name, isolate)))
    .join('"');
}
