/** embed.html: the program in the address as one cell, for sites that allow a frame but no script. */

import { readCell } from "../../../wasm/library/cells/cell.js";
import { type Locale, matchLocale } from "../../../wasm/locales/locale.js";
import { tagName } from "../../element/markup.js";
import type { FrameMessage } from "../../element/types.js";
import { loadingText } from "../../locales/loading-text.js";
import { loadTexts } from "../../locales/page-text.js";
import { element } from "../../shared/dom/element.js";
import { isSupportedBrowser } from "../../shared/dom/support.js";
import { decodeFragment, type LinkProblem, previewName } from "../../shared/storage/share-link.js";

const main = document.querySelector("main") as HTMLElement;
const resizes = new ResizeObserver(() => requestAnimationFrame(tellHeight));
let toldHeight = 0;

/** The parent wrote the program, and may be any site, so nothing here is hidden from it. */
function tell(message: FrameMessage): void {
  if (parent !== window) parent.postMessage(message, "*");
}

/** The cell's height if nothing held it. Letting go for a moment would scroll its panes back. */
function wantedHeight(cell: HTMLElement): number {
  const scrolled = [...(cell.shadowRoot?.querySelectorAll("*") ?? [])]
    .map((pane) => [pane, pane.scrollTop] as const)
    .filter(([, top]) => top > 0);
  cell.style.height = "auto";
  const { height } = cell.getBoundingClientRect();
  cell.style.height = "";
  for (const [pane, top] of scrolled) pane.scrollTop = top;
  return Math.ceil(height);
}

function tellHeight(): void {
  const height = wantedHeight(main.firstElementChild as HTMLElement);
  if (height !== toldHeight) tell({ type: "egg-height", version: 1, height });
  toldHeight = height;
}

async function problemText(problem: LinkProblem, locale: Locale): Promise<string> {
  const { tooOld, failed } = loadingText(locale);
  if (!isSupportedBrowser()) return tooOld;
  return loadTexts(locale).then(
    ({ embed }) => embed.problems[problem],
    (address) => `${failed} ${address}`,
  );
}

async function show(): Promise<void> {
  const fragment = location.hash;
  const program = await decodeFragment(fragment);
  const asked = typeof program === "string" ? undefined : readCell(program.source).options.lang;
  const locale = matchLocale(asked, ...navigator.languages);
  const shown =
    typeof program === "string"
      ? element("p", { role: "alert", dir: "auto" }, await problemText(program, locale))
      : element(
          tagName,
          { fill: true, verbatim: true, extras: program.extras },
          element("pre", {}, program.source),
        );
  if (fragment !== location.hash) return;
  document.documentElement.lang = locale;
  main.replaceChildren(shown);
  resizes.disconnect();
  for (const box of [shown, ...(shown.shadowRoot?.querySelectorAll("[part]") ?? [])]) {
    resizes.observe(box);
  }
}

/** In the Embed dialog, an Esc for which the cell has no use is the dialog's. */
function passEscape(event: KeyboardEvent): void {
  const overlay = main.firstElementChild?.shadowRoot?.querySelector(":popover-open, :modal");
  if (event.key !== "Escape" || overlay) return;
  setTimeout(() => event.defaultPrevented || parent.postMessage({ type: "egg-escape" }, "*"));
}

if (window.name === previewName) addEventListener("keydown", passEscape, { capture: true });
main.addEventListener("egg-run", ({ detail }) => {
  tell({ type: "egg-run", version: 1, result: detail });
  requestAnimationFrame(tellHeight);
});
main.addEventListener("egg-change", () => requestAnimationFrame(tellHeight));
addEventListener("hashchange", show);
show();
