import type { Drawing } from "../../../wasm/figures/layout.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { button, iconButton, setLabel } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import type { PictureFormat } from "./export.js";

export type Mode = Drawing | "json";

export interface ToolbarActions {
  setMode(mode: Mode): void;
  toggleTopDown(): void;
  zoom(direction: 1 | -1): void;
  fit(): void;
  foldAll(): void;
  unfoldAll(): void;
  save(format: PictureFormat): void;
  copyJson(): void;
  toggleSpanishKeys(): void;
}

export interface ToolbarState {
  locale: Locale;
  mode: Mode;
  isTopDown: boolean;
  /** undefined: they are not on offer. */
  spanishKeys: boolean | undefined;
}

const modes = ["compact", "literal", "json"] as const;
const formats = ["svg", "png"] as const;

const icons = {
  topDown: "M9 3h6v5H9zM2 16h6v5H2zM16 16h6v5h-6zM11 8l-6 8M13 8l6 8",
  zoomIn: "M12 5v14M5 12h14",
  zoomOut: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  foldAll: "M7 4l5 5 5-5M7 20l5-5 5 5",
  unfoldAll: "M7 9l5-5 5 5M7 15l5 5 5-5",
  save: "M12 4v11M7 11l5 5 5-5M5 20h14",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
};

/** The row above the tree. */
export function createToolbar(actions: ToolbarActions) {
  const modeButtons = modes.map((mode) => [mode, button(() => actions.setMode(mode))] as const);
  const saveButtons = formats.map(
    (kind) => [kind, button(() => actions.save(kind), icons.save)] as const,
  );
  const topDown = iconButton(actions.toggleTopDown, icons.topDown);
  const copy = button(actions.copyJson, icons.copy);
  const spanish = button(actions.toggleSpanishKeys);
  const viewButtons = [
    ["foldAll", iconButton(actions.foldAll, icons.foldAll)],
    ["unfoldAll", iconButton(actions.unfoldAll, icons.unfoldAll)],
    ["zoomOut", iconButton(() => actions.zoom(-1), icons.zoomOut), "-"],
    ["zoomIn", iconButton(() => actions.zoom(1), icons.zoomIn), "+"],
    ["fit", iconButton(actions.fit, icons.fit), "0"],
  ] as const;

  const modeGroup = element("div", { class: "tree-modes", role: "group" });
  modeGroup.append(...modeButtons.map(([, made]) => made));
  const ofView = viewButtons.map(([, made]) => made);
  const ofSaving = saveButtons.map(([, made]) => made);
  for (const made of ofView) made.toggleAttribute("data-keeps-menu", true);
  const space = element("span", { class: "tree-space" });
  const bar = new Toolbar(
    [modeGroup, topDown, space, spanish, copy, ...ofView, ...ofSaving],
    [...ofSaving.toReversed(), ...ofView, spanish, copy, topDown],
  );
  bar.root.classList.add("tree-toolbar");

  function update({ locale, mode, isTopDown, spanishKeys }: ToolbarState): void {
    const text = pageText(locale).tree;
    const json = mode === "json";
    modeGroup.setAttribute("aria-label", text.drawing);
    for (const [name, made] of modeButtons) {
      setLabel(made, text.modes[name]);
      made.setAttribute("aria-pressed", String(name === mode));
    }
    for (const [format, made] of saveButtons) {
      setLabel(made, format.toUpperCase());
      made.ariaLabel = made.title = text.saveAs(format.toUpperCase());
    }
    for (const [name, made, key] of viewButtons) setLabel(made, text[name], key);
    setLabel(topDown, text.topDown);
    topDown.setAttribute("aria-pressed", String(isTopDown));
    setLabel(copy, text.copyJson);
    setLabel(spanish, text.spanishKeys);
    spanish.setAttribute("aria-pressed", String(spanishKeys));
    spanish.hidden = !json || spanishKeys === undefined;
    copy.hidden = !json;
    for (const made of [topDown, ...ofView, ...ofSaving]) made.hidden = json;
    bar.setLocale(locale);
  }

  return { element: bar.root, update, destroy: () => bar.destroy() };
}
