/**
 * The one rule for focus that loses its place. If what has it goes, is hidden or is disabled, it
 * returns to where it last was that is still there, or else to the first control.
 */

const remembered = 20;

function canHoldFocus(node: HTMLElement): boolean {
  const isInert = node.matches(":disabled, [inert], [inert] *");
  return !isInert && node.checkVisibility({ visibilityProperty: true });
}

/** On a touch screen, focus in a text would call up the keyboard unasked. */
function opensKeyboard(node: HTMLElement): boolean {
  const takesText = node.isContentEditable || node.matches("textarea, input");
  return takesText && matchMedia("(pointer: coarse)").matches;
}

export function keepFocusIn(root: HTMLElement, signal?: AbortSignal): void {
  let history: HTMLElement[] = [];
  // A browser fires no event for what is removed or hidden, but its size changes.
  const sizes = new ResizeObserver(checkSoon);

  function check(): void {
    const [last, ...earlier] = history;
    if (!last || canHoldFocus(last)) return;
    const { activeElement, body } = document;
    const isAdrift = activeElement === body || last.matches(":focus");
    history = earlier;
    if (!isAdrift || !document.hasFocus()) return;
    const heirs = [...earlier, ...root.querySelectorAll<HTMLElement>("button")];
    heirs.find((it) => canHoldFocus(it) && !opensKeyboard(it))?.focus({ preventScroll: true });
  }

  function checkSoon(): void {
    requestAnimationFrame(check);
  }

  function remember({ target }: FocusEvent): void {
    const focused = target as HTMLElement;
    history = [focused, ...history.filter((it) => it !== focused)].slice(0, remembered);
    sizes.disconnect();
    sizes.observe(focused);
  }

  /** Focus that leaves something which could have kept it was moved by the user. */
  function forget({ target }: FocusEvent): void {
    requestAnimationFrame(() => {
      const isLeft = history[0] === target && !root.matches(":focus-within");
      if (isLeft && canHoldFocus(target as HTMLElement) && document.hasFocus()) history = [];
      else check();
    });
  }

  const options = { capture: true, signal };
  root.addEventListener("focusin", remember, options);
  root.addEventListener("focusout", forget, options);
  for (const type of ["click", "keydown", "change"])
    root.addEventListener(type, checkSoon, options);
  addEventListener("resize", checkSoon, { signal });
  signal?.addEventListener("abort", () => sizes.disconnect());
}
