import { parentOf } from "../backdrop.js";

/** Calls `onChange`, at most once a frame, after anything that can recolour what is behind `host`. */
export function watchBackdrop(host: Element, signal: AbortSignal, onChange: () => void): void {
  let frame = 0;
  function changed(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(onChange);
  }
  function matters(target: EventTarget | null): boolean {
    let node: Element | undefined = host;
    while (node && node !== target) node = parentOf(node);
    return node !== undefined || document.head.contains(target as Node);
  }

  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => matters(target))) changed();
  });
  observer.observe(document, { subtree: true, attributes: true, childList: true });
  signal.addEventListener("abort", () => observer.disconnect());
  const options = { capture: true, signal };
  for (const type of ["transitionend", "load"]) {
    document.addEventListener(type, ({ target }) => matters(target) && changed(), options);
  }
  // A checkbox can switch the theme by CSS alone.
  document.addEventListener("change", changed, options);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed, options);
}
