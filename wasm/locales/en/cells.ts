import type { CellMistake } from "../../library/cells/types.js";

export const cells = {
  mistakes: {
    unknownOption: ({ name, known }) =>
      `There is no option "#| ${name}". The options are: ${known}.`,
    unknownValue: ({ name, value, known }) =>
      `The option ${name} has no value "${value}". Its values are: ${known}.`,
    badCheck: ({ name, value }) =>
      `A check is written "#| ${name}: expression => value". This one is "${value}".`,
    repeatedPart: ({ name }) => `An exercise can have only one #| ${name}.`,
    misplacedOption: ({ name }) =>
      `"#| ${name}" is only a comment here. Options must open the cell, with no comment, code or blank line above or among them.`,
  } as Record<CellMistake["code"], (mistake: CellMistake) => string>,
  unfinished: (seconds: number) => `No result after ${seconds} seconds`,
  setupFailed: (reason: string) => `The cell's setup failed. ${reason}`,
  notAnswers: "This is not a file of saved answers.",
  damagedAnswers: "This file of saved answers is damaged.",
  newerAnswers: "These answers were saved by a newer version of Egg Playground.",
};

export type CellsText = typeof cells;
