/** A cell with its mistakes in words. The page's loader has no texts, so this stands apart from the reader. */

import { libraryText } from "../../locales/library-text.js";
import { matchLocale } from "../../locales/locale.js";
import { aString, expect } from "../arguments.js";
import { readLocale } from "../settings.js";
import { readCell as read } from "./cell.js";
import type { Cell, CellMistake } from "./types.js";

export function wordMistake(mistake: CellMistake, locale?: string): string {
  return libraryText(matchLocale(locale)).cells.mistakes[mistake.code](mistake);
}

export function readCell(
  text: string,
  options?: { locale?: string },
): Omit<Cell, "mistakes"> & { mistakes: (CellMistake & { message: string })[] } {
  expect("The cell", text, aString);
  const locale = readLocale(options?.locale);
  const cell = read(text);
  const mistakes = cell.mistakes.map((it) => ({ ...it, message: wordMistake(it, locale) }));
  return { ...cell, mistakes };
}
