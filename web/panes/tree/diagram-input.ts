import type { Item, Layout } from "../../../wasm/figures/layout.js";
import type { Diagram } from "./diagram.js";

export const zoomStep = 1.3;
const pageLength = 20;

export interface DiagramActions {
  hover(item: Item | undefined): void;
  select(item: Item): void;
  toggleFold(item: Item): void;
  isStepping(): boolean;
}

/** Where a key of an ARIA tree leads, if it moves the focus. */
function itemAfterKey({ items }: Layout, item: Item, key: string): Item | undefined {
  const along = (count: number) =>
    items[Math.max(0, Math.min(item.order + count, items.length - 1))];
  switch (key) {
    case "ArrowDown":
      return along(1);
    case "ArrowUp":
      return along(-1);
    case "PageDown":
      return along(pageLength);
    case "PageUp":
      return along(-pageLength);
    case "Home":
      return items[0];
    case "End":
      return items.at(-1);
    case "ArrowRight":
      return item.children[0] ?? item;
    case "ArrowLeft":
      return item.parent ?? item;
    default:
      return undefined;
  }
}

function keyTogglesFold(item: Item, key: string): boolean {
  return item.foldable && (key === " " || key === (item.folded ? "ArrowRight" : "ArrowLeft"));
}

function handleKey(diagram: Diagram, actions: DiagramActions, key: string): boolean {
  const { boxes, tabStop: item, viewport } = diagram;
  if (!boxes || !item) return false;
  // These then step, wherever the focus is.
  if (actions.isStepping() && (key === "PageDown" || key === "PageUp")) return false;
  const next = key === "Enter" ? item : itemAfterKey(boxes.layout, item, key);
  if (keyTogglesFold(item, key)) actions.toggleFold(item);
  else if (next) actions.select(next);
  else if (key === "+" || key === "=") viewport.zoomBy(zoomStep);
  else if (key === "-") viewport.zoomBy(1 / zoomStep);
  else if (key === "0") diagram.fit();
  else return key === " ";
  return true;
}

/** Turns the pointer and the keyboard into actions on items. Panning and zooming are the viewport's. */
export function listenToDiagram(diagram: Diagram, actions: DiagramActions): void {
  const { svg, scene } = diagram;
  const onFoldButton = ({ target }: Event) => (target as Element).matches(".tree-fold");

  svg.addEventListener("click", (event) => {
    const item = scene.itemOf(event.target);
    if (!item) return;
    if (onFoldButton(event)) {
      actions.toggleFold(item);
    } else {
      actions.select(item);
      scene.elementOf(item)?.focus({ preventScroll: true });
    }
  });
  svg.addEventListener("dblclick", (event) => {
    const item = scene.itemOf(event.target);
    if (item?.foldable && !onFoldButton(event)) actions.toggleFold(item);
  });
  svg.addEventListener("pointerover", (event) => actions.hover(scene.itemOf(event.target)));
  svg.addEventListener("pointerleave", () => actions.hover(undefined));
  svg.addEventListener("keyup", ({ key }) => key === "Tab" && diagram.reveal(diagram.tabStop));
  svg.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (handleKey(diagram, actions, event.key)) event.preventDefault();
  });
}
