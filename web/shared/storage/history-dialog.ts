import { blankOut } from "../../../wasm/library/scanner.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { PlaygroundText } from "../../locales/en/page/playground.js";
import { pageText } from "../../locales/page-text.js";
import { iconButton, setLabel } from "../dom/button.js";
import { codeText } from "../dom/code-text.js";
import { element } from "../dom/element.js";
import { type Draft, maxDrafts } from "./drafts.js";
import { isSameProgram, type Program } from "./program.js";

interface HistoryOptions {
  /** Where the dialog goes, if not in the body. */
  parent?: HTMLElement;
  locale: Locale;
  drafts: Draft[];
  /** Those of other exercises, which can only be chosen. */
  others?: Draft[];
  current: Program;
  onChoose(draft: Draft): void;
  /** An empty name takes the name away. */
  onName(draft: Draft, name: string): void;
  onDelete(draft: Draft): void;
}

/** The start of the code on one line. Comments come last, as drafts often share theirs. */
function preview(source: string): string {
  const start = source.slice(0, 2000);
  return (blankOut(start, "comment").trim() || start).replace(/\s+/g, " ").slice(0, 120);
}

const maxNameLength = 80;
const spokenLength = 40;

/** A button that puts a field for the draft's name in the place of `summary`, and the field. */
function naming(text: PlaygroundText, summary: HTMLElement, onName: (name: string) => void) {
  const name = summary.querySelector("bdi") as HTMLElement;
  const field = element("input", {
    "aria-label": text.draftName,
    placeholder: text.draftName,
    maxlength: maxNameLength,
    dir: "auto",
    hidden: true,
  });
  const showField = (shown: boolean) => {
    field.hidden = !shown;
    summary.hidden = shown;
  };
  const rename = iconButton(() => {
    field.value = name.textContent;
    showField(true);
    field.focus();
    field.select();
  }, "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4");
  field.addEventListener("blur", () => {
    const typed = field.value.trim();
    if (typed !== name.textContent) onName(typed);
    name.textContent = typed;
    showField(false);
  });
  field.addEventListener("keydown", (event) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    if (event.key === "Escape") field.value = name.textContent;
    rename.focus();
  });
  return [field, rename] as const;
}

function draftRow(draft: Draft, options: HistoryOptions, dialog: HTMLDialogElement): HTMLElement {
  const text = pageText(options.locale).playground;
  const isCurrent = isSameProgram(draft, options.current);
  const when = new Date(draft.savedAt).toLocaleString(options.locale, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const isOthers = options.others?.includes(draft);
  const facts = [
    isOthers && text.ofAnotherExercise,
    draft.versionOf && text.versionOf(draft.versionOf),
    when,
    text.characters(draft.source.length),
    draft.extras && text.extras,
    isCurrent && text.inEditor,
  ];
  const choose = element(
    "button",
    { type: "button", class: "playground-draft" },
    element("strong", {}, element("bdi", {}, draft.name)),
    codeText(preview(draft.source) || "…"),
    element("small", {}, facts.filter(Boolean).join(" — ")),
  );
  choose.addEventListener("click", () => {
    dialog.close();
    options.onChoose(draft);
  });

  if (isOthers) return element("li", {}, choose);

  let title = "";
  const showTitle = (name: string | undefined) => {
    title = name || preview(draft.source).slice(0, spokenLength).trim() || when;
    setLabel(rename, text.nameDraft(title));
    setLabel(remove, text.deleteDraft(title));
  };
  const [field, rename] = naming(text, choose, (name) => {
    options.onName(draft, name);
    showTitle(name);
  });
  // The row stays until the dialog closes, so a slip of the hand can be taken back.
  const remove = iconButton(() => {
    choose.disabled = !choose.disabled;
    remove.setAttribute("aria-pressed", String(choose.disabled));
    const news = choose.disabled ? text.deleted(title) : text.undeleted(title);
    dialog.querySelector("[role=status]")?.replaceChildren(news);
  }, "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13");
  remove.setAttribute("aria-pressed", "false");
  remove.disabled = isCurrent;
  showTitle(draft.name);
  dialog.addEventListener("close", () => choose.disabled && options.onDelete(draft));
  return element("li", {}, choose, field, rename, remove);
}

/** Lists the saved drafts, to go back to one, or to name or delete some. */
export function showHistory(options: HistoryOptions): void {
  const text = pageText(options.locale).playground;
  const dialog = element("dialog", {
    class: "egg-dialog playground-history",
    "aria-label": text.history,
  });
  const close = iconButton(() => dialog.close(), "M6 6l12 12M18 6 6 18");
  setLabel(close, text.close);
  const rows = [...options.drafts, ...(options.others ?? [])]
    .sort((a, b) => Number(!a.name) - Number(!b.name))
    .map((draft) => draftRow(draft, options, dialog));
  dialog.append(
    element("div", {}, element("h2", {}, text.history), close),
    element("p", {}, rows.length > 0 ? text.historyHint(maxDrafts) : text.noDrafts),
    element("ul", {}, ...rows),
    element("p", { role: "status" }),
  );
  dialog.addEventListener("close", () => dialog.remove());
  // The shortcuts of what lies behind would run its program.
  dialog.addEventListener("keydown", (event) => event.stopPropagation());
  (options.parent ?? document.body).append(dialog);
  dialog.showModal();
}
