/** What drafts and links remember. */
export interface Program {
  source: string;
  extras: boolean;
}

/** The program in stored data, unless that is damaged. */
export function readProgram(data: unknown): Program | undefined {
  const { source, extras } = (data ?? {}) as Partial<Record<keyof Program, unknown>>;
  return typeof source === "string" ? { source, extras: extras === true } : undefined;
}

export function isSameProgram(a: Program, b: Program): boolean {
  return a.source === b.source && a.extras === b.extras;
}

export const isBlank = ({ source }: Program) => !/\S/.test(source);

/** Whether the one stretch that covers every difference takes most of `before`. */
function replacesMost(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return before.length - head - tail > Math.max(1, before.length / 2);
}

/**
 * Whether one change threw away most of a text, as pasting over it does. A new layout does not.
 * An opening comment that stays counts for nothing: a course's programs may all have the same.
 */
export function isRewrite(before: string, after: string): boolean {
  const ink = (text: string) => text.replace(/[\s,]/g, "");
  const openingLine = /[ \t]*(#.*)?\n/y;
  let start = 0;
  while (openingLine.test(before)) {
    if (!after.startsWith(before.slice(start, openingLine.lastIndex), start)) break;
    start = openingLine.lastIndex;
  }
  const [old, now] = [before.slice(start), after.slice(start)];
  return replacesMost(old, now) && replacesMost(ink(old), ink(now));
}
