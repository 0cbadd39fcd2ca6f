// The library's functions on ten times the text, against the time that they take.

import { egg } from "../support/egg.js";
import { bestTime, ms, printTable, times } from "./timing.js";

const MEGABYTE = 1_000_000;

function filled(size, part) {
  const parts = [];
  for (let length = 0; length < size; length += parts.at(-1).length + 2) {
    parts.push(part(parts.length));
  }
  return parts.join(",\n");
}

const sources = {
  "few names": (size) =>
    `do(define(x, 0), ${filled(size, (n) => `if(<(x, ${n}), set(x, +(x, 1)), array("a", x))`)})`,
  "100,000 names in 10 MB": (size) =>
    `do(${filled(size, (n) => `define(name${n % (size / 100)}, fun(a, b, +(a, *(b, ${n}))))`)})`,
};

const operations = {
  parse: (source) => egg.parse(source),
  "run (to bytecode)": (source) => egg.run(source),
  compile: (source) => egg.compile(source),
  check: (source) => egg.check(source),
  format: (source) => egg.format(source),
};

function row(name, action, small, large) {
  const [fast, slow] = [bestTime(3, () => action(small)), bestTime(3, () => action(large))];
  return [name, ms(fast), ms(slow), times(slow / fast)];
}

export function measure() {
  const rows = Object.entries(sources).flatMap(([kind, make]) => {
    const pair = [make(MEGABYTE), make(10 * MEGABYTE)];
    return Object.entries(operations).map(([name, act]) => row(`${name}, ${kind}`, act, ...pair));
  });
  printTable("Ten times the text: 1 MB and 10 MB", ["work", "small", "large", "ratio"], rows);
}
