/** Seeded programs that use one section and what it stands on. */

import { foundationsOf, isAboutSyntax, type Section } from "./sections.js";

class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b9);
  }

  /** The high bits of a linear congruential generator. */
  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  pick<Item>(items: Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  some(least: number, most: number, make: () => string): string[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}

function randomText(dice: Dice, hasComments: boolean): string {
  const spaces = ["", "", "", " ", " ", "  ", "\n", "\t", "\r\n"];
  const comments = hasComments ? [" # a\n", " #\n", ' # "(, #\n', "\n#a\n #b\n"] : [];
  const gap = () => dice.some(1, 2, () => dice.pick([...spaces, ...comments])).join("");
  const run = (least: number, characters: string) =>
    dice.some(least, 4, () => dice.pick([...characters])).join("");
  const atoms = [
    () => run(1, "0123456789"),
    () => run(1, "abfxZ_19+-*/<=>!?.:;'[]{}\\$&|"),
    () => `"${run(0, `aB1 \t\n(),\\'${hasComments ? "##" : ""}`)}"`,
  ];
  function expression(depth: number): string {
    const args = () => dice.some(0, 4, () => expression(depth - 1)).join(",") || gap();
    const lists = dice.some(0, depth, () => `(${args()})${gap()}`);
    return gap() + dice.pick(atoms)() + gap() + lists.join("");
  }

  const text = expression(1 + dice.below(3));
  if (dice.below(3) > 0) return text;
  const slip = dice.below(text.length);
  return text.slice(0, slip) + dice.pick(["", ...'(),"']) + text.slice(slip + dice.below(2));
}

const variables = ["a", "b", "c"];
/** Each has as many parameters as its place here. */
const functions = ["f", "g", "h", "k"];

/** Nearly every expression gives a number, so that most programs run to their end. */
function randomRun(dice: Dice, known: Section[]): string {
  const has = (section: Section) => known.includes(section);
  const when = (section: Section, ...makers: (() => string)[]) => (has(section) ? makers : []);
  const variable = () => dice.pick(variables);
  const literal = () => String(dice.pick([0, 0, 1, 1, 2, 3, 5, 10, 100, dice.below(1000)]));
  let loops = 0;
  let callable = 0;

  function fun(arity: number, depth: number): string {
    const first = dice.below(variables.length);
    const parameters = [...variables, ...variables].slice(first, first + arity);
    return `fun(${[...parameters, number(depth)].join(", ")})`;
  }

  function test(depth: number): string {
    const compare = () => `${dice.pick(["<", ">", "=="])}(${number(depth)}, ${number(depth)})`;
    const constant = () => dice.pick(["true", "false", '""', '"a"']);
    return dice.pick([compare, compare, constant, () => number(depth)])();
  }

  function loop(depth: number): string {
    const i = `i${loops++}`;
    const body = `do(define(${i}, +(${i}, 1)), ${number(depth)})`;
    return `do(define(${i}, 0), while(<(${i}, ${dice.below(4)}), ${body}), ${i})`;
  }

  function number(outer: number): string {
    if (outer <= 0) return has("forms") && dice.below(3) > 0 ? variable() : literal();
    const depth = outer - 1 - dice.below(2);
    const numbers = (least: number, most = least) =>
      dice.some(least, most, () => number(depth)).join(", ");
    const arity = dice.below(functions.length);
    const set = () => {
      // What `set` finds, if its own value defines the name, is open.
      const value = number(depth);
      return `set(${variable()}, ${value.includes("define") ? literal() : value})`;
    };
    return dice.pick([
      () => `${dice.pick(["+", "-"])}(${numbers(2)})`,
      () => `print(${number(depth)})`,
      ...when(
        "forms",
        () => `if(${test(depth)}, ${numbers(2)})`,
        () => `do(${numbers(1, 5)})`,
        () => `define(${variable()}, ${number(depth)})`,
        () => loop(depth),
      ),
      ...when(
        "environment",
        () => `*(${numbers(2)})`,
        () => `/(${number(depth)}, ${dice.pick([1, 2, 4])})`,
      ),
      ...when(
        "functions",
        () => `${fun(arity, depth)}(${numbers(arity)})`,
        () => `${arity < callable ? functions[arity] : fun(arity, 0)}(${numbers(arity)})`,
        () => `fun(${variable()}, ${fun(arity, depth)})(${numbers(1)})(${numbers(arity)})`,
      ),
      ...when(
        "arrays",
        () => `length(array(${numbers(0, 6)}))`,
        () => `element(array(${numbers(arity + 1, 6)}), ${arity})`,
        () => `element(element(array(0, array(${numbers(arity + 1)})), 1), ${arity})`,
      ),
      ...when("set", set, set, set),
    ])();
  }

  if (!has("forms")) return number(4);
  const parts = variables.map((name) => `define(${name}, ${literal()})`);
  for (; has("functions") && callable < functions.length; callable++) {
    parts.push(`define(${functions[callable]}, ${fun(callable, 2)})`);
  }
  parts.push(...dice.some(1, 3, () => number(4)), ...variables.map((name) => `print(${name})`));
  return `do(${parts.join(", ")})`;
}

export function randomProgram(section: Section, seed: number): string {
  const dice = new Dice(seed);
  return isAboutSyntax(section)
    ? randomText(dice, section === "comments")
    : randomRun(dice, [...foundationsOf(section), section]);
}
