import { element, setAttributes, svgElement } from "./element.js";

/** A decorative icon, from the `d` of a path stroked on a grid of 24 by 24. */
export function icon(path: string): SVGSVGElement {
  const attributes = { class: "egg-icon", viewBox: "0 0 24 24", "aria-hidden": "true" };
  return svgElement("svg", attributes, svgElement("path", { d: path }));
}

/** A button that shows its name, after an icon if it has one. `setLabel` names it. */
export function button(onClick: () => void, iconPath?: string): HTMLButtonElement {
  const made = element(
    "button",
    { type: "button", class: "egg-button" },
    iconPath && icon(iconPath),
    element("span", { class: "egg-label" }),
  );
  made.addEventListener("click", () => onClick());
  return made;
}

/** A button that shows only an icon. `setLabel` names it. */
export function iconButton(onClick: () => void, iconPath: string): HTMLButtonElement {
  const made = element("button", { type: "button", class: "egg-icon-button" }, icon(iconPath));
  made.addEventListener("click", () => onClick());
  return made;
}

/** Names a button of either kind. Its tooltip mentions the `keys` that press it. */
export function setLabel(target: HTMLElement, label: string, keys?: string): void {
  const text = target.querySelector(".egg-label");
  if (text) text.textContent = label;
  else target.setAttribute("aria-label", label);
  const tooltip = keys ? `${label} (${keys})` : !text && label;
  setAttributes(target, { title: tooltip });
}
