import { element, setAttributes } from "../../shared/dom/element.js";

const least = 20;
const most = 80;
const keyPercent = 2;

interface SplitterOptions {
  /** Which of the editor's sizes it changes; the container gets `--editor-<size>`. */
  size: "width" | "height";
  percent: number;
  onChange(percent: number): void;
}

/** The handle between two panes, moved by dragging or with the arrow keys. */
export function splitter(container: HTMLElement, options: SplitterOptions): HTMLElement {
  const isUpright = options.size === "width";
  const isMirrored = () => getComputedStyle(container).direction === "rtl";
  const handle = element("div", {
    class: `playground-splitter playground-splitter-${options.size}`,
    role: "separator",
    tabindex: 0,
    "aria-orientation": isUpright ? "vertical" : "horizontal",
    "aria-valuemin": least,
    "aria-valuemax": most,
  });
  let percent = options.percent;

  function moveTo(wanted: number): void {
    percent = Math.min(most, Math.max(least, wanted));
    container.style.setProperty(`--editor-${options.size}`, `${percent}%`);
    setAttributes(handle, { "aria-valuenow": Math.round(percent) });
  }

  function shareAt({ clientX, clientY }: PointerEvent): number {
    const box = container.getBoundingClientRect();
    if (!isUpright) return (clientY - box.top) / box.height;
    return (isMirrored() ? box.right - clientX : clientX - box.left) / box.width;
  }

  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener("pointermove", (event) => {
    if (handle.hasPointerCapture(event.pointerId)) moveTo(100 * shareAt(event));
  });
  handle.addEventListener("pointerup", () => options.onChange(percent));
  handle.addEventListener("keydown", (event) => {
    const across = isMirrored() ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
    const [less, more] = isUpright ? across : ["ArrowUp", "ArrowDown"];
    if (event.key !== less && event.key !== more) return;
    event.preventDefault();
    moveTo(percent + (event.key === more ? keyPercent : -keyPercent));
    options.onChange(percent);
  });
  moveTo(percent);
  return handle;
}
