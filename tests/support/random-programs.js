// Programs that are dense in what a compiler gets wrong: few names, bound late or on one branch,
// changed through closures and between operands; rebound built-ins; values of mixed types.

import { Random } from "./random.js";

const variables = ["a", "b", "c", "x"];
/** Each mostly holds a function of as many parameters as its place here. */
const functions = ["f", "g", "h"];
const oddNames = ["si", "hacer", "definir", "if", "this", "eval", "$1", "a-b", "undefined", "Math"];
const operators = ["+", "+", "-", "*", "/", "==", "==", "<", ">"];
const extraOperators = ["%", "<=", ">=", "!=", "append", "and", "or"];
const builtins = ["+", "-", "==", "<", ">", "print", "array", "length", "element", "true", "false"];
const numbers = ["0", "1", "1", "2", "3", "7", "10", "4294967296", "/(0, 0)", "/(1, 3)", "-(0, 1)"];
const strings = ["", "a", "b", "ab", "ac", "1", "0", "01", " 2 ", "0x1f", "1e2", "1,2", "length"];

class Generator extends Random {
  /** Some programs stay tame, so that they run long and the compiler's short cuts apply. */
  wildness = this.pick([0, 0, 1, 3, 8]);
  extras = this.chance(30);
  loops = 0;

  isWild() {
    return this.chance(this.wildness);
  }

  name() {
    if (this.isWild()) return this.pick(this.pick([builtins, functions, oddNames]));
    return this.pick(variables);
  }

  atom() {
    if (this.chance(55)) return this.name();
    if (this.chance(55))
      return this.pick(this.extras && this.chance(20) ? ["-2", "0.5", "-0"] : numbers);
    if (this.chance(3)) return `"${"long ".repeat(this.below(20))}"`;
    return this.chance(70) ? `"${this.pick(strings)}"` : this.pick(["true", "false", "array()"]);
  }

  list(least, most, depth) {
    return this.some(least, most, () => this.expression(depth)).join(", ");
  }

  apply(operator, count, depth) {
    const actual = this.isWild() && this.chance(40) ? this.below(4) : count;
    return `${operator}(${this.list(actual, actual, depth)})`;
  }

  function(arity, depth) {
    const parameters = this.some(arity, arity, () => `${this.name()}, `).join("");
    return `fun(${parameters}${this.chance(50) ? this.block(depth) : this.expression(depth)})`;
  }

  block(depth) {
    return `${this.chance(5) ? "hacer" : "do"}(${this.list(this.chance(5) ? 0 : 2, 4, depth)})`;
  }

  condition(depth) {
    const tests = this.extras ? ["<", ">", "==", "<=", ">=", "!="] : ["<", ">", "=="];
    return this.chance(70) ? this.apply(this.pick(tests), 2, depth) : this.expression(depth);
  }

  loop(depth) {
    const counter = `i${this.loops++}`;
    const step = `${this.pick(["set", "define"])}(${counter}, +(${counter}, 1))`;
    const test = `<(${counter}, ${this.below(4)})`;
    const condition = this.chance(20) ? `if(${test}, ${this.condition(depth)}, false)` : test;
    return `do(define(${counter}, 0), while(${condition}, do(${step}, ${this.list(1, 3, depth)})))`;
  }

  callee(arity, depth) {
    if (this.chance(70)) return functions[arity];
    if (this.chance(50)) return this.function(arity, depth);
    if (this.chance(50))
      return `fun(${this.name()}, ${this.function(arity, depth)})(${this.atom()})`;
    return `if(${this.condition(depth - 1)}, ${this.pick(builtins.slice(0, -2))}, ${functions[arity]})`;
  }

  expression(outerDepth) {
    if (outerDepth <= 0 || this.chance(15)) return this.atom();
    const depth = outerDepth - 1;
    const arity = this.below(functions.length);
    const define = this.chance(5) ? "definir" : "define";
    const operator = this.pick(this.extras && this.chance(40) ? extraOperators : operators);
    const call = () => this.apply(this.callee(arity, depth), arity, depth);
    const choice = () => `if(${this.condition(depth)}, ${this.list(2, 2, depth)})`;
    const binding = () => `${define}(${this.name()}, ${this.expression(depth)})`;
    if (this.isWild()) {
      return this.apply(this.pick([this.name(), "if", "set", "fun", "si", "definir"]), 3, depth);
    }
    return this.pick([
      () => this.apply(operator, 2, depth),
      () => this.apply(operator, 2, depth),
      () => this.apply(operator, 2, 0),
      binding,
      binding,
      call,
      call,
      choice,
      choice,
      () => `set(${this.name()}, ${this.expression(depth)})`,
      () => `set(${this.name()}, ${this.apply(operator, 2, depth)})`,
      () => `${this.pick([define, "set"])}(${functions[arity]}, ${this.function(arity, depth)})`,
      () => this.block(depth),
      () => this.loop(depth),
      () => this.apply("print", 1, depth),
      () => `array(${this.list(0, 3, depth)})`,
      () => this.apply(this.pick(this.extras ? ["not", "floor", "length"] : ["length"]), 1, depth),
      () => `element(${this.expression(depth)}, ${this.chance(60) ? this.below(3) : this.atom()})`,
    ])();
  }

  /** Top-level expressions, of which the first give most names a value. */
  parts() {
    const first = () =>
      this.chance(70) ? this.pick(numbers) : `array(1, "${this.pick(strings)}")`;
    const defined = (names) => names.filter(() => !this.isWild());
    return [
      ...defined(variables).map((name) => `define(${name}, ${first()})`),
      ...defined(functions).map(
        (name) => `define(${name}, ${this.function(functions.indexOf(name), this.below(3))})`,
      ),
      ...this.some(1, 5, () => this.expression(1 + this.below(4))),
      `array(${variables.join(", ")})`,
    ];
  }
}

/** `parts` are also a session's inputs, one after another. */
export function randomProgram(seed) {
  const generator = new Generator(seed * 7919 + 1);
  const parts = generator.parts();
  const body = `do(${parts.join(",\n")})`;
  const source = generator.chance(25) ? `fun(${body})()` : body;
  return { source, parts, extras: generator.extras };
}
