// The functions that generated JavaScript calls. A program gets a copy of those that it mentions,
// comments inside them included. Each row of BUILTIN_FUNCTIONS in syntax/vocabulary.h has one here.
//
// A helper may call another, or fail by calling a code of syntax/failure.h, as $notAFunction().
// scripts/embed-helpers.js turns this file into C, where any other $name is a build error.
//
// biome-ignore-all lint/suspicious/noDoubleEquals: Egg's == is JavaScript's

// ---- Built-ins

export function $add(a, b) {
  return a + b;
}

export function $subtract(a, b) {
  return a - b;
}

export function $multiply(a, b) {
  return a * b;
}

export function $divide(a, b) {
  return a / b;
}

export function $remainder(a, b) {
  return a % b;
}

export function $equal(a, b) {
  return a == b;
}

export function $unequal(a, b) {
  return a != b;
}

export function $less(a, b) {
  return a < b;
}

export function $greater(a, b) {
  return a > b;
}

export function $atMost(a, b) {
  return a <= b;
}

export function $atLeast(a, b) {
  return a >= b;
}

export function $not(value) {
  return value === false;
}

export function $floor(value) {
  return Math.floor(value);
}

export function $print(value) {
  console.log(typeof value === "string" ? value : $show(value));
  return value;
}

export function $array(...items) {
  return items;
}

export function $length(value) {
  if (value === undefined) $lengthOfUndefined();
  return typeof value === "function" ? undefined : value.length;
}

export function $element(value, index) {
  if (value === undefined) $elementOfUndefined();
  return value[typeof index === "number" ? index : $index(index)];
}

export function $append(array, item) {
  if (typeof array !== "object") $appendToNonArray();
  return [...array, item];
}

// ---- What the built-ins and the generator need

export function $index(key) {
  // Only digits, so that no key reaches a property such as "length".
  return /^(0|[1-9][0-9]*)$/.test(key) ? Number(key) : -1;
}

export function $show(value, known = new Map()) {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "function") return "<function>";
  if (typeof value !== "object") return String(value);
  if (!known.has(value)) {
    let items = "";
    for (const item of value) items += (items && ", ") + $show(item, known);
    known.set(value, `[${items}]`);
  }
  return known.get(value);
}

export function $callable(value) {
  if (typeof value !== "function") $notAFunction();
  return value;
}

export function $run(program) {
  try {
    return program();
  } catch (error) {
    // No standard says what the end of the stack throws, so we find out.
    const descend = () => descend() + 1;
    try {
      descend();
    } catch (overflow) {
      if (error?.name === overflow.name && error.message === overflow.message) $stackOverflow();
    }
    throw error;
  }
}
