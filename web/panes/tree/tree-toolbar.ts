import type { Drawing } from "../../../wasm/figures/layout.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { button, iconButton, setLabel } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import { type PictureFormat, pictureFormats, saveIcon } from "./pictures.js";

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

const icons = {
  topDown: "M9 3h6v5H9zM2 16h6v5H2zM16 16h6v5h-6zM11 8l-6 8M13 8l6 8",
  zoomIn: "M12 5v14M5 12h14",
  zoomOut: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  foldAll: "M7 4l5 5 5-5M7 20l5-5 5 5",
  unfoldAll: "M7 9l5-5 5 5M7 15l5 5 5-5",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
};

/** The commands of the tree in `pane`: a row for above it, or a group for a `menu` of its owner. */
export function createToolbar(actions: ToolbarActions, pane: HTMLElement, menu?: HTMLElement) {
  const modeButtons = modes.map((mode) => [mode, button(() => actions.setMode(mode))] as const);
  const saveButtons = pictureFormats.map(
    (kind) => [kind, button(() => actions.save(kind), saveIcon)] as const,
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
  const bar = menu
    ? undefined
    : new Toolbar(
        [modeGroup, topDown, space, spanish, copy, ...ofView, ...ofSaving],
        [...ofSaving.toReversed(), ...ofView, spanish, copy, topDown],
      );
  const root =
    bar?.root ??
    element(
      "div",
      { class: "egg-menu-group", role: "group" },
      modeGroup,
      topDown,
      spanish,
      copy,
      element("div", { class: "tree-menu-row" }, ...ofView),
      ...ofSaving,
    );
  root.classList.add(bar ? "tree-toolbar" : "tree-menu");
  // A menu offers them only while the tree is on show.
  const resizes = new ResizeObserver(() => {
    root.hidden = pane.offsetHeight === 0;
  });
  if (menu) resizes.observe(pane);

  function update({ locale, mode, isTopDown, spanishKeys }: ToolbarState): void {
    const text = pageText(locale).tree;
    const json = mode === "json";
    modeGroup.setAttribute("aria-label", text.drawing);
    for (const [name, made] of modeButtons) {
      setLabel(made, text.modes[name]);
      made.setAttribute("aria-pressed", String(name === mode));
    }
    for (const [format, made] of saveButtons) {
      const name = text.saveAs(format.toUpperCase());
      setLabel(made, bar ? format.toUpperCase() : name);
      made.ariaLabel = made.title = name;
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
    if (bar) bar.setLocale(locale);
    else root.ariaLabel = text.tree;
  }

  function destroy(): void {
    resizes.disconnect();
    bar?.destroy();
    root.remove();
  }

  return { element: root, update, destroy };
}
