import type { ErrorData } from "../../../wasm/library/error.js";
import type { Call, Span } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { isInProgram } from "../../runner/protocol.js";
import { codeText } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import { adviceView, type Remedies } from "../editor/advice-view.js";

/** A longer call stack is folded after this many rows. */
const unfoldedRows = 5;

export interface ErrorActions extends Remedies {
  reveal(span: Span): void;
}

type Place = Span & { line: number; column: number };

/** Recursion makes the same call many times over, and one row can say so. */
function groupRepeats(calls: Call[]): { call: Call; times: number }[] {
  const groups: { call: Call; times: number }[] = [];
  for (const call of calls) {
    const last = groups.at(-1);
    if (last?.call.from === call.from && last.call.to === call.to) last.times++;
    else groups.push({ call, times: 1 });
  }
  return groups;
}

function placeLink(place: Place, actions: ErrorActions, locale: Locale): HTMLElement | undefined {
  if (!isInProgram(place)) return undefined;
  const label = pageText(locale).editor.place(place.line, place.column);
  const link = element("button", { type: "button", class: "editor-place" }, label);
  link.addEventListener("click", () => actions.reveal(place));
  return link;
}

function stackView(error: ErrorData, actions: ErrorActions, locale: Locale): HTMLElement {
  const text = pageText(locale).console;
  const rows = groupRepeats(error.calls).map(({ call, times }) =>
    element(
      "li",
      {},
      `${text.inCall} `,
      call.name ? codeText(call.name) : text.aFunction,
      " ",
      placeLink(call, actions, locale),
      times > 1 && ` ${text.times(times)}`,
    ),
  );
  const unlisted = error.callDepth - error.calls.length;
  if (unlisted > 0) rows.push(element("li", {}, text.unlistedCalls(unlisted)));

  const folded = rows.length > unfoldedRows + 1 ? rows.splice(unfoldedRows) : [];
  return element(
    "div",
    { class: "console-stack" },
    element("ol", { "aria-label": text.callStack }, ...rows),
    folded.length > 0 &&
      element("details", {}, element("summary", {}, text.moreCalls), element("ol", {}, ...folded)),
  );
}

/** The book's message first, then its place, the hint and the call stack. */
export function errorView(error: ErrorData, actions: ErrorActions, locale: Locale): HTMLElement {
  const remedies = isInProgram(error) ? actions : { enableExtras: actions.enableExtras };
  return element(
    "div",
    { class: "console-error" },
    element(
      "p",
      {},
      element("strong", {}, element("bdi", {}, error.name), ": ", error.message),
      " ",
      placeLink(error, actions, locale),
    ),
    adviceView(error, remedies, pageText(locale).editor),
    error.calls.length > 0 && stackView(error, actions, locale),
  );
}
