import type { Scope, ShownValue, Step } from "../../../wasm/library/types.js";

const maxOperands = 3;
const maxReachable = 8;
const maxWaiting = 3;

/** A function value that the evaluator holds, though no binding may. */
export interface HeldValue extends ShownValue {
  role: "result" | "operand";
}

/** The values that explain a scope which nothing else in the diagram may point to. */
export function heldValues(step: Step): HeldValue[] {
  const calls = new Set(step.scopes.filter(({ kind }) => kind === "call").map(({ id }) => id));
  const held = step.operands
    .filter(({ from, to }) => from !== step.from || to !== step.to)
    .filter(({ captures }) => captures.some((id) => calls.has(id)))
    .map((operand): HeldValue => ({ ...operand, role: "operand" }))
    .slice(-maxOperands);
  const { value, label, functionName, captures } = step;
  if (value !== undefined && captures.length > 0)
    held.push({ role: "result", value, label, functionName, captures });
  return held;
}

/** The scopes that the program can reach from where it stands, those that matter most first. */
function reachableScopes(step: Step): Scope[] {
  const byId = new Map(step.scopes.map((scope) => [scope.id, scope]));
  const outer = step.scopes.filter(({ kind }) => kind !== "call");
  const found = new Set<Scope | undefined>([step.scopes[0], ...outer]);
  const add = (id: number | undefined) => found.add(id === undefined ? id : byId.get(id));

  for (const { id, bindings } of step.scopes) {
    if (bindings.some(({ read, changed }) => read || changed)) add(id);
  }
  for (const { captures } of heldValues(step)) captures.forEach(add);
  add(step.scopes[0]?.parent);
  // A set's loop also visits what is added on the way.
  for (const scope of found) {
    add(scope?.parent);
    for (const { captures } of scope?.bindings ?? []) captures.forEach(add);
  }
  return [...found].filter((scope) => scope !== undefined);
}

export interface ScopeChoice {
  /** What is left of the scopes when the diagram is folded. */
  essential: Set<Scope>;
  /** The scopes that matter again only once the current call has returned. */
  waiting: Set<Scope>;
}

export function chooseScopes(step: Step): ScopeChoice {
  const reachable = reachableScopes(step);
  const waiting = step.scopes.filter((scope) => !reachable.includes(scope));
  const latest = waiting.sort((a, b) => b.id - a.id).slice(0, maxWaiting);
  const essential = new Set([...reachable.slice(0, maxReachable), ...latest]);
  // The button that unfolds one scope would take as much room as that scope.
  const foldsOne = essential.size === step.scopes.length - 1;
  return { essential: foldsOne ? new Set(step.scopes) : essential, waiting: new Set(waiting) };
}
