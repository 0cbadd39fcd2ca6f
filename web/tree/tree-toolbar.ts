import type { TreeText } from "../../wasm/locales/en/page/tree.js";
import { button, iconButton, setLabel } from "../dom/button.js";
import { element } from "../dom/element.js";
import type { PictureFormat } from "./export.js";
import type { Drawing } from "./layout.js";

export type Mode = Drawing | "json";

export interface ToolbarActions {
  setMode(mode: Mode): void;
  zoom(direction: 1 | -1): void;
  fit(): void;
  foldAll(): void;
  unfoldAll(): void;
  save(format: PictureFormat): void;
  copyJson(): void;
  toggleSpanishKeys(): void;
}

export interface ToolbarState {
  text: TreeText;
  mode: Mode;
  /** undefined: they are not on offer. */
  spanishKeys: boolean | undefined;
}

const modes = ["compact", "literal", "json"] as const;
const formats = ["svg", "png"] as const;
const legendKinds = ["form", "application", "name", "value"] as const;

const icons = {
  zoomIn: "M12 5v14M5 12h14",
  zoomOut: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  foldAll: "M7 4l5 5 5-5M7 20l5-5 5 5",
  unfoldAll: "M7 9l5-5 5 5M7 15l5 5 5-5",
  save: "M12 4v11M7 11l5 5 5-5M5 20h14",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
};

/** The bar above the tree, and the one below it with the legend and the buttons that move the view. */
export function createToolbars(actions: ToolbarActions) {
  const modeButtons = modes.map((mode) => [mode, button(() => actions.setMode(mode))] as const);
  const saveButtons = formats.map(
    (kind) => [kind, button(() => actions.save(kind), icons.save)] as const,
  );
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
  const top = element("div", { class: "egg-toolbar tree-toolbar" }, modeGroup, spanish, copy);
  top.append(...saveButtons.map(([, made]) => made));
  const legend = element("div", { class: "tree-legend", "aria-hidden": "true" });
  const bottom = element("div", { class: "tree-footer" }, legend);
  bottom.append(...viewButtons.map(([, made]) => made));

  function update({ text, mode, spanishKeys }: ToolbarState): void {
    const json = mode === "json";
    modeGroup.setAttribute("aria-label", text.drawing);
    for (const [name, made] of modeButtons) {
      setLabel(made, text.modes[name]);
      made.setAttribute("aria-pressed", String(name === mode));
    }
    for (const [format, made] of saveButtons) {
      setLabel(made, format.toUpperCase());
      made.ariaLabel = made.title = text.saveAs(format.toUpperCase());
      made.hidden = json;
    }
    for (const [name, made, key] of viewButtons) setLabel(made, text[name], key);
    setLabel(copy, text.copyJson);
    setLabel(spanish, text.spanishKeys);
    spanish.setAttribute("aria-pressed", String(spanishKeys));
    spanish.hidden = !json || spanishKeys === undefined;
    copy.hidden = !json;
    bottom.hidden = json;
    legend.replaceChildren(
      ...legendKinds.map((kind) =>
        element("span", { class: `tree-key-${kind}` }, text.kinds[kind]),
      ),
    );
  }

  return { top, bottom, update };
}
