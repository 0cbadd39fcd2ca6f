// Programs with one kind of mistake made many times. Each kind gives a part as it was written and
// as it was meant.

/** A name for each number, no two of which are a single typo apart. */
const name = (n) => `item${[...`${n}`].map((digit) => "bcdfghjklm"[digit].repeat(3)).join("")}`;
const define = (n) => `define(${name(n)}, ${n})`;

const parts = {
  "one typo": (n) => [`pritn(${n})`, `print(${n})`],
  "one typo of a name": () => ["print(cuont)", "print(count)"],
  "different typos": (n) =>
    [name(n).replace("item", "itme"), name(n)].map((use) => `${define(n)}, +(${name(n)}, ${use})`),
  "typos in parameters": () => ["fun(vall, *(val, val))(1)", "fun(val, *(val, val))(1)"],
  "missing commas": (n) => [`print(+(${n} 1))`, `print(+(${n}, 1))`],
  "missing commas and typos": (n) => [`pritn(+(${n} 1))`, `print(+(${n}, 1))`],
  "missing parentheses": (n) => [`print(+(${n}, 1)`, `print(+(${n}, 1))`],
  "single quotes": (n) => [`print('a ${n}')`, `print("a ${n}")`],
  "negative numbers": (n) => [`print(-${n})`, `print(-(0, ${n}))`],
  decimals: () => ["print(2.5)", "print(/(25, 10))"],
  "infix operators": (n) => [`print(count + ${n})`, `print(+(count, ${n}))`],
  "square brackets": (n) => [`print([1, ${n}])`, `print(array(1, ${n}))`],
  members: () => ["print(count.length)", "print(length(count))"],
  "foreign words": (n) => [`println(${n})`, `print(${n})`],
};

export const kindsOfMany = Object.keys(parts);

export function manyMistakes(kind, count) {
  const all = Array.from({ length: count }, (_, n) => parts[kind](n + 1));
  const [written, meant] = [0, 1].map(
    (side) =>
      `do(\n  define(count, 1),\n${all.map((part) => `  ${part[side]},\n`).join("")}  count)\n`,
  );
  return { written, meant };
}
