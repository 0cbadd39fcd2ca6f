import { vocabulary } from "../../../build/core-tables.js";
import { plainCode, shorten } from "../../../wasm/figures/plain-text.js";
import type { Scope, ScopeBinding, ShownValue, Step } from "../../../wasm/library/types.js";
import type { StepperText } from "../../locales/en/page/stepper.js";
import { codeText } from "../../shared/dom/code-text.js";
import { type Child, element } from "../../shared/dom/element.js";
import type { Pane } from "./pane.js";
import type { HeldValue } from "./scope-choice.js";

const maxFoldedBindings = 12;
const maxFoldedValue = 28;
const maxNameLength = 40;

export interface CardContext {
  text: StepperText;
  pane: Pane;
  step: Step;
  /** Asks for an arrow from a row to the scope that its function captured. */
  onCapture(row: HTMLElement, scope: number): void;
}

function nameText(name: string): HTMLElement {
  return codeText(plainCode(shorten(name, maxNameLength)));
}

/** The number tells the calls of one function apart, and matches a call to its scope. */
export function callTitle(name: string, scope: number, text: StepperText): HTMLElement {
  const number = element("span", { class: "stepper-number", dir: "ltr" }, `#${scope - 1}`);
  const title = name ? nameText(name) : element("bdi", {}, text.unnamed);
  return element("span", { class: "stepper-title" }, title, " ", number);
}

function scopeTitle({ kind, name, id }: Scope, { text, step }: CardContext): HTMLElement {
  if (kind !== "call") return element("bdi", { class: "stepper-title" }, text[kind]);
  return callTitle(name || step.calls.find(({ scope }) => scope === id)?.name || "", id, text);
}

/** What an arrow or a colour shows, for those who cannot see it. */
function spoken(...children: Child[]): HTMLElement {
  return element("span", { class: "egg-visually-hidden" }, " ", ...children);
}

function spokenArrow(relation: string, id: number | undefined, context: CardContext): Child {
  const target = context.step.scopes.find((scope) => scope.id === id);
  return target && spoken(relation, " ", scopeTitle(target, context));
}

function row(key: string, name: Node, shownValue: ShownValue, context: CardContext) {
  const { pane, text } = context;
  const { functionName, captures } = shownValue;
  // A function that is held under another name, or none, also shows its own.
  const alias = functionName && functionName !== name.textContent ? `${functionName}: ` : "";
  const value = alias + (shownValue.label ?? shownValue.value);
  const short = shorten(value, maxFoldedValue);
  const code = codeText(plainCode(pane.unfolded.has(key) ? value : short));
  const shown = short === value ? code : pane.foldButton(key, "stepper-long", code);
  const made = element(
    "li",
    { class: "stepper-binding", "data-captures": captures.length > 0 },
    element("span", { class: "stepper-name" }, name),
    " ",
    element("span", { class: "stepper-value" }, shown),
    ...captures.map((id) => spokenArrow(text.captured, id, context)),
  );
  for (const id of captures) context.onCapture(made, id);
  return made;
}

function builtinMeaning(name: string): string | undefined {
  return vocabulary.find(({ word }) => word === name)?.meaning;
}

function bindingRow(scope: Scope, binding: ScopeBinding, context: CardContext): HTMLElement {
  const { name, value, label = value, captures, changed, read } = binding;
  // An untouched built-in says all there is to say with its name.
  const plain = captures.length === 0 && (label === "<function>" || label === builtinMeaning(name));
  const made =
    scope.kind === "builtins" && plain
      ? element("li", { class: "stepper-builtin" }, nameText(name))
      : row(`value ${scope.id} ${name}`, nameText(name), binding, context);
  made.toggleAttribute("data-changed", changed);
  made.toggleAttribute("data-read", read);
  if (changed) made.append(spoken(context.text.changed));
  return made;
}

function bindingRows(scope: Scope, context: CardContext): HTMLElement[] {
  const { pane, text } = context;
  const key = `bindings ${scope.id}`;
  const folds = scope.kind !== "builtins" && scope.bindings.length > maxFoldedBindings + 1;
  const folded = folds && !pane.unfolded.has(key);
  const shown = scope.bindings.filter(
    ({ changed, read }, index) => !folded || index < maxFoldedBindings || changed || read,
  );
  const rows = shown.map((binding) => bindingRow(scope, binding, context));
  const more = scope.bindings.length - shown.length + scope.moreBindings;
  const note = (child: Child) => rows.push(element("li", { class: "stepper-note" }, child));
  if (!folded && more > 0) note(text.moreBindings(more));
  if (folds)
    note(pane.foldButton(key, "stepper-more", folded ? text.moreBindings(more) : text.fewer));
  if (rows.length === 0 && scope.kind !== "builtins") note(element("bdi", {}, text.noBindings));
  return rows;
}

export function scopeCard(scope: Scope, waiting: boolean, context: CardContext): HTMLElement {
  const { text, step } = context;
  const current = scope === step.scopes[0];
  // An arrow needs a row of its own to start from.
  const brief =
    waiting && !scope.returned && scope.bindings.every(({ captures }) => captures.length === 0);
  const state = current ? text.current : scope.returned && text.returned;
  return element(
    "div",
    {
      class: `stepper-scope stepper-scope-${scope.kind}`,
      "data-current": current,
      "data-brief": brief,
      "data-returned": scope.returned,
    },
    element(
      "div",
      { class: "stepper-scope-head" },
      scopeTitle(scope, context),
      " ",
      state && element("bdi", { class: "stepper-state" }, state),
      spokenArrow(text.parent, scope.parent, context),
    ),
    element("ul", {}, ...bindingRows(scope, context)),
  );
}

export function heldCard(values: HeldValue[], context: CardContext): HTMLElement {
  const rows = values.map((held, index) =>
    row(`held ${index}`, element("bdi", {}, context.text[held.role]), held, context),
  );
  return element("ul", { class: "stepper-held" }, ...rows);
}
