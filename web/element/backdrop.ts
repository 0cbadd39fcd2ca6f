/** Most sites go dark without setting `color-scheme`, so a cell looks at what is behind it. */

export function parentOf(node: Element): Element | undefined {
  return node.assignedSlot ?? node.parentElement ?? (node.getRootNode() as ShadowRoot).host;
}

/** From 0 to 1, for a computed colour; undefined for one that mostly shows what is behind it. */
function lightnessOf(colour: string): number | undefined {
  const numbers = colour.split(/[ (),/]+/).filter((word) => /^(-?[\d.]|none)/.test(word));
  const [first = 0, second = 0, third = 0, alpha = 1] = numbers.map((it) => Number(it) || 0);
  if (alpha < 0.5) return undefined;
  if (colour.startsWith("ok")) return first;
  if (colour.startsWith("l")) return first / 100;
  return (0.3 * first + 0.59 * second + 0.11 * third) / (colour.startsWith("rgb") ? 255 : 1);
}

/** Undefined where nothing is painted behind the element, and its inherited scheme is right. */
export function schemeBehind(host: Element): "light" | "dark" | undefined {
  const { color, colorScheme } = getComputedStyle(host);
  if (/^(only )?dark( only)?$/.test(colorScheme)) return "dark";
  const hasLightText = (lightnessOf(color) ?? 0) > 0.6;
  for (let node = parentOf(host); node; node = parentOf(node)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(node);
    // A picture cannot be read, nor a slide's own background, but the text is made to suit them.
    if (backgroundImage !== "none" || node.matches(".has-light-background,.has-dark-background")) {
      return hasLightText ? "dark" : "light";
    }
    const lightness = lightnessOf(backgroundColor);
    if (lightness !== undefined) return lightness < 0.5 ? "dark" : "light";
  }
  return hasLightText ? "dark" : undefined;
}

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
