// The functions that generated JavaScript calls. A program gets a copy of those that it mentions,
// comments inside them included. Each row of BUILTIN_FUNCTIONS in syntax/vocabulary.h has one here.
//
// A helper may call another, or fail by calling a code of syntax/failure.h, as $notAFunction().
// scripts/embed-helpers.js turns this file into C, where any other $name is a build error.
//
// Given an array, JavaScript's operators make all its text, slowly and by recursion. These give the
// same results, but first replace an array by as little of its text as decides the matter.
//
// biome-ignore-all lint/suspicious/noDoubleEquals: Egg's == is JavaScript's

// ---- Built-ins

export function $add(a, b) {
  return typeof a === "number" && typeof b === "number" ? a + b : $whole(a) + $whole(b);
}

export function $subtract(a, b) {
  return typeof a === "number" && typeof b === "number" ? a - b : $brief(a) - $brief(b);
}

export function $multiply(a, b) {
  return typeof a === "number" && typeof b === "number" ? a * b : $brief(a) * $brief(b);
}

export function $divide(a, b) {
  return typeof a === "number" && typeof b === "number" ? a / b : $brief(a) / $brief(b);
}

export function $remainder(a, b) {
  return typeof a === "number" && typeof b === "number" ? a % b : $brief(a) % $brief(b);
}

export function $equal(a, b) {
  if (typeof a === "object") return $arrayEquals(a, b);
  return typeof b === "object" ? $arrayEquals(b, a) : a == b;
}

export function $unequal(a, b) {
  return !$equal(a, b);
}

export function $less(a, b) {
  if (typeof a === "number" && typeof b === "number") return a < b;
  const left = $comparable(a, b);
  return left < $comparable(b, left);
}

export function $greater(a, b) {
  if (typeof a === "number" && typeof b === "number") return a > b;
  const left = $comparable(a, b);
  return left > $comparable(b, left);
}

export function $atMost(a, b) {
  if (typeof a === "number" && typeof b === "number") return a <= b;
  const left = $comparable(a, b);
  return left <= $comparable(b, left);
}

export function $atLeast(a, b) {
  if (typeof a === "number" && typeof b === "number") return a >= b;
  const left = $comparable(a, b);
  return left >= $comparable(b, left);
}

export function $not(value) {
  return value === false;
}

export function $floor(value) {
  return Math.floor($brief(value));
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
  const at = typeof index === "number" ? index : $index(index);
  return value.shared === undefined ? value[at] : value.at(at);
}

export function $append(array, item) {
  if (typeof array !== "object") $appendToNonArray();
  const { length } = array;
  if (length < 32) return [...array, item];
  // To copy a long array every time would be quadratic. So it is an object that shares all its
  // items but the last with the one that it came from, unless another has gone on differently.
  let shared = array.shared ?? array.slice();
  if (shared.length < length) shared.push(array.last);
  else if (array.shared && !Object.is(shared[length - 1], array.last)) {
    shared = shared.slice(0, length - 1);
    shared.push(array.last);
  }
  return { shared, last: item, length: length + 1, at: $appendedAt };
}

// ---- What the built-ins and the generator need

export function $appendedAt(index) {
  if (index === this.length - 1) return this.last;
  return index < this.length ? this.shared[index] : undefined;
}

export function $whole(value) {
  return typeof value === "object" ? $text(value) : value;
}

export function $brief(value) {
  // Stands in for an array's text where any with a comma is as good as another: none is a number.
  if (typeof value !== "object") return value;
  while (typeof value === "object" && value.length === 1) value = value[0];
  if (typeof value !== "object") return String(value ?? "");
  return value.length === 0 ? "" : ",";
}

export function $comparable(value, other) {
  if (typeof value !== "object") return value;
  if (typeof other === "string" || typeof other === "function")
    return $text(value, String(other).length + 1);
  if (typeof other !== "object") return $brief(value);
  for (let enough = 16; ; enough *= 4) {
    const text = $text(value, enough);
    if (text.length < enough || !$text(other, enough).startsWith(text.slice(0, enough)))
      return text;
  }
}

export function $arrayEquals(array, other) {
  if (typeof other === "object" || typeof other === "function") return array === other;
  if (typeof other === "string" && other.includes(",")) return $comparable(array, other) === other;
  return array.length < 2 && $brief(array) == other;
}

export function $index(key) {
  // Only digits, so that no key reaches a property such as "length".
  const text = $brief(key);
  return /^(0|[1-9][0-9]*)$/.test(text) ? Number(text) : -1;
}

export function $text(array, enough) {
  return $spell(array, (item) => String(item ?? ""), "", ",", "", enough);
}

export function $show(value) {
  if (typeof value === "object") return $spell(value, $show, "[", ", ", "]");
  if (typeof value === "string") return `"${value}"`;
  return typeof value === "function" ? "<function>" : String(value);
}

export function $spell(array, spellItem, open, comma, close, enough = Infinity) {
  // A list of pairs is too deep for recursion, and may hold one array any number of times.
  const unfinished = [];
  const known = new Map();
  let [text, next, written] = [open, 0, 0];
  for (;;) {
    if (next < array.length && written < enough) {
      const before = next > 0 ? comma : "";
      const item = array.at(next++);
      const spelt = typeof item === "object" ? known.get(item) : spellItem(item);
      const piece = before + (spelt ?? "");
      text += piece;
      written += piece.length;
      if (spelt !== undefined) continue;
      unfinished.push({ array, text, next });
      [array, text, next] = [item, open, 0];
    } else {
      text += close;
      const outer = unfinished.pop();
      if (!outer) return text;
      known.set(array, text);
      [array, text, next] = [outer.array, outer.text + text, outer.next];
    }
  }
}

export function $plain(value) {
  // The same value, made of ordinary arrays. The loop also visits what it adds to the map.
  if (typeof value !== "object") return value;
  const copies = new Map([[value, []]]);
  for (const [array, copy] of copies) {
    for (let index = 0; index < array.length; index++) {
      const item = array.at(index);
      if (typeof item === "object" && !copies.has(item)) copies.set(item, []);
      copy.push(copies.get(item) ?? item);
    }
  }
  return copies.get(value);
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
