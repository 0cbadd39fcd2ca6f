import assert from "node:assert/strict";
import { test } from "node:test";
import { egg } from "../support/egg.js";
import { Random } from "../support/random.js";

const COUNT = 1_000_000;
const BATCH = 50_000;

/** Has Egg work out `expression` for each `item`, and holds it against JavaScript's answer. */
function compare(items, expression, expected, extras = false) {
  const source = `do(define(i, 0), define(list, false), while(<(i, length(items)), do(
    define(item, element(items, i)), set(list, array(${expression}, list)), set(i, +(i, 1)))), list)`;
  let list = egg.run(source, { bindings: { items }, extras });
  for (const item of items.toReversed()) {
    if (!Object.is(list[0], expected(item))) assert.equal(list[0], expected(item), `for ${item}`);
    list = list[1];
  }
}

function compareRandom(make, expression, expected) {
  const random = new Random(1);
  for (let done = 0; done < COUNT; done += BATCH) {
    compare(
      random.some(BATCH, BATCH, () => make(random)),
      expression,
      expected,
    );
  }
}

const view = new DataView(new ArrayBuffer(8));

function randomDouble(random) {
  if (random.chance(30)) return random.below(1e9) / 10 ** random.below(25);
  view.setUint32(0, random.chance(5) ? random.below(0x200000) : random.bits());
  view.setUint32(4, random.chance(10) ? 0 : random.bits());
  return view.getFloat64(0);
}

/** Exactly halfway between a double and the next, or a hair past that. */
function midpoint(random) {
  const power = random.below(2050) - 1075;
  const odd =
    ((BigInt(random.bits() | (2 ** 20)) & 0x1fffffn) << 33n) | (BigInt(random.bits()) << 1n) | 1n;
  const digits = power < 0 ? odd * 5n ** BigInt(-power) : odd << BigInt(power);
  return `${digits}.${random.pick(["", "1", `${"0".repeat(900)}1`])}e${Math.min(power, 0)}`;
}

function randomNumeral(random) {
  const digits = (most) => random.some(0, most, () => random.below(10)).join("");
  const bits = [
    "0x",
    "0b",
    "0O",
    "e",
    "E",
    ".",
    "-",
    "+",
    " ",
    "\n",
    "1",
    "0",
    "9",
    "f",
    "Infinity",
  ];
  if (random.chance(2)) return midpoint(random);
  return random.pick([
    () => String(randomDouble(random)),
    () => `${digits(25)}.${digits(25)}e${random.below(700) - 350}`,
    () => `${digits(8)}.${digits(8)}`,
    () => `0x${random.some(1, 3, () => random.bits().toString(16)).join("")}`,
    () => random.some(0, 5, () => random.pick(bits)).join(""),
  ])();
}

test("a million doubles become JavaScript's text", () => {
  compareRandom(randomDouble, '+("", item)', String);
});

test("a million strings become JavaScript's numbers", () => {
  compareRandom(randomNumeral, "*(item, 1)", Number);
});

test("division and remainder are JavaScript's, by a power of two and by its neighbours", () => {
  const random = new Random(2);
  const wholes = Array.from({ length: 70 }, (_, n) => [-1, 0, 0.5, 1].map((by) => 2 ** n + by));
  const sizes = [...wholes.flat(), ...random.some(2000, 2000, () => randomDouble(random))];
  sizes.push(Number.MIN_VALUE, 3 * Number.MIN_VALUE, Number.MAX_VALUE, Infinity);
  const items = [...sizes, ...sizes.map((size) => -size), NaN, "12", true, undefined];
  for (const divisor of [0, 1, 2, 3, 8, 1023, 1024, 2 ** 30, 2 ** 31, 2 ** 32, 0.5, -2]) {
    compare(items, `/(item, ${divisor})`, (item) => item / divisor, true);
    compare(items, `%(item, ${divisor})`, (item) => item % divisor, true);
  }
});

test("the edges of the range convert both ways", () => {
  const powers = Array.from({ length: 2100 }, (_, n) => 2 ** (n - 1075));
  compare([...powers, 1e21, 1e-7, 1e23, Number.MAX_VALUE, -0], '+("", item)', String);
  const texts = [
    "2.4703282292062327e-324",
    "2.4703282292062328e-324",
    "1.7976931348623158e308",
    "1.7976931348623159e308",
    `${"9".repeat(2000)}e-2324`,
    `0.${"0".repeat(2000)}1e2001`,
    "1e99999999999999999999",
    "-1e-99999999999999999999",
  ];
  compare([...texts, ...powers.map(String)], "*(item, 1)", Number);
});
