/** Asks for the newest features that we use. oldest-browsers.json has the first to have them. */
export function isSupportedBrowser(): boolean {
  return (
    typeof CSS !== "undefined" &&
    CSS.supports("color", "light-dark(red, blue)") &&
    "showPopover" in HTMLElement.prototype &&
    "DecompressionStream" in window
  );
}
