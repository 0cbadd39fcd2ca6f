import type { Locale } from "../../../../wasm/locales/locale.js";

export const editorText = {
  locale: "en" as Locale,
  label: "Program",
  placeholder: "Write an Egg program here",
  place: (line: number, column: number) => `line ${line}, column ${column}`,
  fix: "Fix",
  fixApplied: "Fix applied.",
  adds: (added: string, place: string) => `Adds ${added} at ${place}.`,
  removes: (removed: string, place: string) => `Removes ${removed} at ${place}.`,
  replaces: (removed: string, added: string, place: string) =>
    `Replaces ${removed} with ${added} at ${place}.`,
  signs: {
    "(": "an opening parenthesis",
    ")": "a closing parenthesis",
    ",": "a comma",
    '"': "a quotation mark",
  },
  noMistakes: "No mistakes found.",
  enableExtras: "Turn on extras",
  keys: "Symbols",
  undo: "Undo",
  redo: "Redo",
  kinds: { form: "form", builtin: "built-in", parameter: "parameter", binding: "binding" },
  /** CodeMirror looks its own phrases up by their English text, and puts a value for `$`. */
  phrases: {
    breakpointSet: "Breakpoint set on line $",
    breakpointRemoved: "Breakpoint removed from line $",
    Completions: "Completions",
    "Control character": "Control character",
    "Folded lines": "Folded lines",
    "Unfolded lines": "Unfolded lines",
    to: "to",
    "folded code": "folded code",
    unfold: "unfold",
    "Selection deleted": "Selection deleted",
  },
};

export type EditorText = typeof editorText;
