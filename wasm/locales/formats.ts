/** How numbers, sizes and characters are written, for the texts of every language. */

import type { Locale } from "./locale.js";

const MEBIBYTE = 1024 * 1024;
export const count = (number: number) => number.toLocaleString("en");
export const size = (bytes: number) =>
  bytes % MEBIBYTE === 0 && bytes > 0 ? `${bytes / MEBIBYTE} MiB` : `${bytes} B`;

/** Milliseconds or seconds, in the locale's own digits and units. */
export function durationIn(locale: Locale) {
  return (milliseconds: number): string => {
    const isLong = milliseconds >= 1000;
    return (isLong ? milliseconds / 1000 : milliseconds).toLocaleString(locale, {
      style: "unit",
      unit: isLong ? "second" : "millisecond",
      maximumFractionDigits: isLong ? 2 : Number(milliseconds < 10),
    });
  };
}

/** Writes counts in a language's own digits and separators. */
export function countsIn(locale: Locale): (count: number) => string {
  return new Intl.NumberFormat(locale).format;
}

export type Place = [line: number, column: number];

export function codePoint(unit: number): string {
  return `U+${unit.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** A character with its number, which tells it from those that look the same. */
export function character(unit: number): string {
  const glyph = String.fromCharCode(unit);
  return `${glyph === "`" ? glyph : `\`${glyph}\``} (${codePoint(unit)})`;
}
