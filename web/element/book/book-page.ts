/** What the book's own scripts hold: the chapter's code, and the reader's text in their editor. */

import type { SourceFile } from "../../../wasm/verify/javascript/protocol.js";
import { reasonOf } from "../../runner/protocol.js";

const patienceMilliseconds = 30_000;

/** The addresses of the chapter's code, as the fourth edition or the third lists them. */
export function chapterAddresses(): string[] {
  const book = globalThis as { page?: { load_files?: unknown }; sandboxLoadFiles?: unknown };
  const listed = book.page?.load_files ?? book.sandboxLoadFiles;
  return Array.isArray(listed) ? listed.map(String) : [];
}

export function fetchChapter(): Promise<SourceFile[]> {
  const download = async (address: string) => {
    const response = await fetch(address, { signal: AbortSignal.timeout(patienceMilliseconds) });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return { name: address.replace(/^.*\/|[?#].*/g, ""), text: await response.text() };
  };
  return Promise.all(
    chapterAddresses().map((address) =>
      download(address).catch((fault) => Promise.reject(`${address}: ${reasonOf(fault)}`)),
    ),
  );
}

interface BookEditor {
  text: string;
  showLine(line: number): void;
}

interface CodeMirror5 {
  getValue(): string;
  setSelection(anchor: { line: number; ch: number }, head: { line: number }): void;
  lastLine(): number;
  focus(): void;
}

type CodeMirror6 = import("@codemirror/view").EditorView;

/** The book has its own copy of CodeMirror, so only these marks on its elements lead to a view. */
interface Marked extends Element {
  CodeMirror?: CodeMirror5;
  cmView?: { view?: CodeMirror6 };
  cmTile?: { view?: CodeMirror6 };
}

/** A click hides a block, and puts an editor before it. That draws only the lines in view. */
function editorOf(block: Element): BookEditor | undefined {
  const wrap = block.previousElementSibling;
  if (!wrap?.matches(".editor-wrap")) return undefined;
  const marked = wrap.querySelector<Marked>(".CodeMirror, .cm-content");
  const [old, view] = [marked?.CodeMirror, (marked?.cmView ?? marked?.cmTile)?.view];
  if (old) {
    return {
      text: old.getValue(),
      showLine(number) {
        const line = Math.min(number - 1, old.lastLine());
        old.setSelection({ line, ch: 0 }, { line });
        old.focus();
      },
    };
  }
  return (
    view && {
      text: view.state.doc.toString(),
      showLine(number) {
        const { from, to } = view.state.doc.line(Math.min(number, view.state.doc.lines));
        view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
        view.focus();
      },
    }
  );
}

/** What the book has kept for a block, a moment after the last key. Its editor opens with that. */
function storedText(block: Element): string | null {
  try {
    return localStorage.getItem(block.querySelector("a")?.id ?? "");
  } catch {
    return null;
  }
}

/** What the reader has now written in place of this block. */
export function answerIn(block: Element): string {
  return editorOf(block)?.text ?? (storedText(block) || `${block.textContent}`);
}

/** The fourth edition puts the cursor where the mouse is, 20 ms after it opens an editor. */
const openingMilliseconds = 50;

export function showLineIn(block: Element, line: number): void {
  for (const type of ["mousedown", "click"]) {
    const isOpen = block.previousElementSibling?.matches(".editor-wrap");
    if (!isOpen) block.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }));
  }
  setTimeout(() => editorOf(block)?.showLine(line), openingMilliseconds);
}
