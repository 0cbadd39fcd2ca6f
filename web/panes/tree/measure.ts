const fontSize = 13;
const maxRemembered = 5000;

/** Gives the width of a label in the font of `element`, without making the browser lay out. */
export function createMeasure(element: Element): (label: string) => number {
  const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  const widths = new Map<string, number>();
  return (label) => {
    if (widths.size >= maxRemembered) widths.clear();
    // The font is known only once the element is in a document.
    if (widths.size === 0) context.font = `${fontSize}px ${getComputedStyle(element).fontFamily}`;
    const width = widths.get(label) ?? Math.ceil(context.measureText(label).width);
    widths.set(label, width);
    return width;
  };
}
