// Our two engines against other interpreters and plain JavaScript.

import { readdirSync, readFileSync } from "node:fs";
import { loadContenders, race } from "./race.js";
import { ms, printTable, times } from "./timing.js";

const folder = new URL("programs/", import.meta.url);
const wanted = process.env.PROGRAMS?.split(" ");

export const programs = readdirSync(folder)
  .filter((file) => file.endsWith(".egg"))
  .map((file) => file.slice(0, -".egg".length))
  .filter((name) => wanted?.includes(name) ?? true)
  .map((name) => {
    const read = (language) => readFileSync(new URL(`${name}.${language}`, folder), "utf8");
    return { name, egg: read("egg"), js: read("js"), lua: read("lua") };
  });

const againstInterpreters = [
  ["Lua", "interpreter"],
  ["QuickJS", "interpreter"],
  ["model", "interpreter"],
  ["limited", "interpreter"],
];
const againstJavaScript = [
  ["interpreter", "JavaScript"],
  ["compiled", "JavaScript"],
  ["session", "JavaScript"],
];

function printComparison(title, results, ratios) {
  const [[, base]] = ratios;
  const mean = ([slow, fast]) =>
    results.reduce((product, result) => product * (result[slow] / result[fast]), 1) **
    (1 / results.length);
  printTable(
    title,
    ["program", base, ...ratios.map((pair) => pair.join(" ÷ "))],
    [
      ...results.map((result, at) => [
        programs[at].name,
        ms(result[base]),
        ...ratios.map(([slow, fast]) => times(result[slow] / result[fast])),
      ]),
      ["geometric mean", "", ...ratios.map((pair) => times(mean(pair)))],
    ],
  );
}

/** `results` has the contenders' times for each program. */
export function printRatios(where, results) {
  printComparison(
    `The interpreter in ${where}, and with a step limit`,
    results,
    againstInterpreters,
  );
  printComparison(`The compiled engine in ${where}, and in a session`, results, againstJavaScript);
}

export async function measure() {
  const contenders = await loadContenders();
  printRatios(
    `Node ${process.versions.node}`,
    programs.map((program) => race(contenders, program)),
  );
}
