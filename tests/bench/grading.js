// `egg grade` on a class's answers.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readCell } from "egg-playground";
import { importSource } from "../../web/build/bundle.js";
import { ms, printTable, time } from "./timing.js";

const { writeAnswers } = await importSource("wasm/library/cells/answers.ts");
const { identify } = await importSource("wasm/library/cells/identity.ts");

const ANSWERS = 300;
const EXERCISES = 10;

const sum = (factor) => `fun(n, if(==(n, 0), 0, +(*(n, ${factor}), sum(-(n, 1)))))`;
const exercises = Array.from({ length: EXERCISES }, (_, factor) => {
  const checks = [1, 10, 1000].map((n) => `#| check: sum(${n}) => ${(factor * n * (n + 1)) / 2}\n`);
  return `${checks.join("")}#| solution: define(sum, ${sum(factor)})\ndefine(sum, fun(n, n))\n`;
});

/** No two are the same text, so that none is marked from memory. Every fifth is wrong. */
function answerOf(reader, factor, isEndless) {
  const body = isEndless ? "fun(n, while(true, n))" : sum(factor + Number(reader % 5 === 0));
  return `# Reader ${reader}\ndefine(sum, ${body})`;
}

function timeClass(folder, endlessEvery) {
  const identities = identify(exercises.map((text) => readCell(text.trimEnd())));
  const files = Array.from({ length: ANSWERS }, (_, reader) => {
    const answers = identities.map((cell, at) => {
      const isEndless = at === 0 && reader % endlessEvery === 1;
      return { cell, source: answerOf(reader, at, isEndless), extras: false };
    });
    const path = join(folder, `${reader}.json`);
    writeFileSync(path, writeAnswers({ page: "", answers }));
    return path;
  });
  const lesson = join(folder, "lesson.md");
  writeFileSync(lesson, exercises.map((text) => `~~~egg\n${text}~~~\n`).join(""));
  let rows;
  const taken = time(() => {
    rows = String(execFileSync(process.execPath, ["dist/lib/cli.js", "grade", lesson, ...files]));
  });
  assert.equal(rows.match(/passed|failed/g).length, ANSWERS * EXERCISES);
  return taken;
}

export function measure() {
  const folder = mkdtempSync(join(tmpdir(), "egg-grading-"));
  try {
    const rows = [
      ["none", ms(timeClass(folder, 1))],
      ["one in every 10 files", ms(timeClass(folder, 10))],
    ];
    printTable(
      `Marking ${ANSWERS} files of ${EXERCISES} answers`,
      ["endless answers", "time"],
      rows,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
