import type { Scope, ShownValue, Step } from "../../wasm/library/types.js";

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
    .map(({ value, captures }): HeldValue => ({ role: "operand", value, captures }))
    .slice(-3);
  const { value, captures } = step;
  if (value !== undefined && captures.length > 0) held.push({ role: "result", value, captures });
  return held;
}

/** The `count` scopes that matter most at a step, oldest first, so that each keeps its place. */
export function chooseScopes(step: Step, count: number): Scope[] {
  const byId = new Map(step.scopes.map((scope) => [scope.id, scope]));
  const outer = step.scopes.filter(({ kind }) => kind !== "call");
  const wanted = new Set<Scope | undefined>([step.scopes[0], ...outer]);
  const want = (id: number | undefined) => wanted.add(id === undefined ? id : byId.get(id));

  for (const { id, bindings } of step.scopes) {
    if (bindings.some(({ read, changed }) => read || changed)) want(id);
  }
  for (const { captures } of heldValues(step)) captures.forEach(want);
  // A set's loop also visits what is added on the way.
  for (const scope of wanted) {
    want(scope?.parent);
    for (const { captures } of scope?.bindings ?? []) captures.forEach(want);
  }
  return [...new Set([...wanted, ...step.scopes])]
    .filter((scope) => scope !== undefined)
    .slice(0, count)
    .sort((a, b) => a.id - b.id);
}
