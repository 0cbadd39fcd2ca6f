/** Where the arrows do a job of their own. */
const usesArrows = ".cell-editor,.cell-tree,.cell-stepper,[role=log]";

/**
 * Whether the page may hear of a key pressed in a cell. To the page it seems to come from no
 * field, and would be a shortcut. But a presenter's clicker must still turn the slide after Run.
 */
export function isForPage(event: KeyboardEvent, isStepping: boolean): boolean {
  const { key, target } = event;
  if (key === "Tab") return true;
  if (key === "PageDown" || key === "PageUp") return !(isStepping && event.defaultPrevented);
  return key.startsWith("Arrow") && !(target as Element).closest(usesArrows);
}
