// Programs that grow a few long strings or arrays from one another, in every order, and read them
// back. Such values share their contents in the core, which short random programs never reach.

import { Random } from "./random.js";

const NAMES = ["a", "b", "c"];

function textStep(random, [to, from, other]) {
  const piece = random.pick([
    '"x"',
    '"yz"',
    '"7"',
    "12",
    '""',
    "array(1, 2)",
    `"${"w".repeat(60)}"`,
  ]);
  return random.pick([
    `set(${to}, +(${from}, ${piece}))`,
    `set(${to}, +(${to}, ${piece}))`,
    `do(+(${to}, "x"), set(${to}, +(${to}, ${piece})))`,
    `set(${to}, +(${piece}, ${from}))`,
    `do(+("x", ${to}), set(${to}, +(${piece}, ${to})))`,
    `if(<(length(${other}), 900), set(${to}, +(${from}, ${other})), set(${to}, first))`,
    `print(element(${from}, ${random.below(5)}))`,
    `print(array(==(${from}, ${other}), <(${from}, ${other}), -(array(${from}), 1)))`,
    `print(element(${from}, -(length(${from}), ${random.below(4)})))`,
  ]);
}

function arrayStep(random, [to, from, other]) {
  const item = random.pick(["1", "2", '+("n", 1)', "array(0)"]);
  return random.pick([
    `set(${to}, append(${from}, ${item}))`,
    `set(${to}, append(append(${to}, ${item}), 3))`,
    `do(append(${to}, 1), set(${to}, append(${to}, ${item})))`,
    `print(array(==(${from}, ${other}), ==(${from}, +(${other}, ""))))`,
    `print(element(${from}, -(length(${from}), ${random.below(4)})))`,
  ]);
}

export function growingProgram(seed) {
  const random = new Random(seed);
  const isText = seed % 2 === 0;
  const first = isText
    ? `"${"1".repeat(200 + random.below(100))}"`
    : `array(${random.some(20, 26, () => random.below(9))})`;
  const step = () =>
    (isText ? textStep : arrayStep)(
      random,
      NAMES.map(() => random.pick(NAMES)),
    );
  const parts = [
    `define(first, ${first})`,
    ...NAMES.map((name) => `define(${name}, first)`),
    ...random.some(30, 90, step),
    `print(array(${NAMES}))`,
    `array(first, ${NAMES})`,
  ];
  return { source: `do(${parts.join(",\n")})`, parts, extras: true };
}
