// How often the first fix undoes a slip, and what finding it costs.

import { kindsOfMany, manyMistakes } from "../programs/many-mistakes.js";
import { egg } from "../support/egg.js";
import { Random } from "../support/random.js";
import {
  applyFix,
  layouts,
  mendings,
  programsIn,
  slipKinds,
  slipsIn,
  study,
  tally,
} from "../support/slips.js";
import { bestTime, ms, printTable, times } from "./timing.js";

const SLIPS_OF_A_KIND = 8;
const percent = (share) => `${share.toFixed(1)}%`;

function row(name, outcomes) {
  const { slips, restored, wrong, onLine } = tally(outcomes);
  return [name, `${slips}`, ...[restored, wrong, onLine].map(percent)];
}

function printStudy(title, programs) {
  const outcomes = study(programs, SLIPS_OF_A_KIND, new Random(2));
  const rowsBy = (key, names) =>
    names.map((name) =>
      row(
        name,
        outcomes.filter((outcome) => outcome[key] === name),
      ),
    );
  const unseen = outcomes.filter(({ result }) => result === "unseen").length;
  printTable(
    `${title}: ${programs.length} programs. ${unseen} more slips left no mistake to find`,
    ["slip or layout", "slips", "restored", "wrong", "marked on its line"],
    [...rowsBy("kind", slipKinds), ...rowsBy("layout", Object.keys(layouts)), row("all", outcomes)],
  );
}

/** One program of at least this many lines, each part in a function of its own. */
function joined(programs, lines) {
  const parts = [];
  for (let count = 0; count < lines; count += parts.at(-1).split("\n").length) {
    parts.push(`fun(${programs[parts.length % programs.length].trim()}\n)()`);
  }
  return `do(\n${parts.join(",\n")})`;
}

function printTimes(programs) {
  const timeOf = (source) => bestTime(5, () => egg.check(source));
  const slowest = (source, kind) => {
    const slips = slipsIn(source, kind, 5, new Random(2));
    return Math.max(...slips.map((slip) => timeOf(applyFix(source, slip))));
  };
  const sizes = [200, 2000, 20_000].map((lines) => joined(programs, lines));
  const timed = (name, time) => {
    const all = sizes.map(time);
    return [name, ...all.map(ms), times(all[2] / all[1])];
  };
  printTable(
    "The time of a check: the slowest of five slips",
    ["slip", "200 lines", "2,000 lines", "20,000 lines", "last step"],
    [
      timed("none", timeOf),
      ...slipKinds.map((kind) => timed(kind, (source) => slowest(source, kind))),
      timed("every comma lost", (source) => timeOf(source.replaceAll(",", ""))),
    ],
  );
}

function printMending() {
  printTable(
    "The time to mend many mistakes of one kind",
    ["mistake", "110", "1,100", "11,000", "last step"],
    kindsOfMany.map((kind) => {
      const texts = [110, 1100, 11_000].map((count) => manyMistakes(kind, count).written);
      const all = texts.map((text) => bestTime(3, () => mendings(text)));
      return [kind, ...all.map(ms), times(all[2] / all[1])];
    }),
  );
}

export function measure() {
  const tuned = programsIn("tests/programs/working");
  printStudy("The programs that the costs were tuned on", tuned);
  printStudy(
    "Other programs",
    ["web/locales/en/examples", "tests/bench/programs"].flatMap(programsIn),
  );
  printTimes(tuned);
  printMending();
}
