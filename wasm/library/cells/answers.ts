/** The file in which a reader's answers leave the browser. Later releases keep reading version 1. */

import { libraryText } from "../../locales/library-text.js";
import { matchLocale } from "../../locales/locale.js";
import { type CellIdentity, readIdentity } from "./identity.js";

const TYPE = "egg-answers";
const VERSION = 1;

export interface AnswerProgram {
  source: string;
  extras: boolean;
}

export interface Answer extends AnswerProgram {
  cell: CellIdentity;
  /** The program that last passed the checks, which may be an earlier one. */
  solved?: AnswerProgram;
}

export interface Answers {
  /** The page that they were saved from, for people to read. */
  page: string;
  answers: Answer[];
}

export function writeAnswers({ page, answers }: Answers): string {
  return `${JSON.stringify({ type: TYPE, version: VERSION, page, answers }, null, 2)}\n`;
}

const fieldsOf = (data: unknown) => (data ?? {}) as Record<string, unknown>;

function readProgram(data: unknown): AnswerProgram | undefined {
  const { source, extras } = fieldsOf(data);
  return typeof source === "string" ? { source, extras: extras === true } : undefined;
}

/** Throws an Error that gives the reason, unless all of the file can be read. */
export function readAnswers(text: string, locale?: string): Answers {
  const messages = libraryText(matchLocale(locale)).cells;
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new Error(text.includes(`"${TYPE}"`) ? messages.damagedAnswers : messages.notAnswers);
  }
  const { type, version, page, answers } = fieldsOf(data);
  if (type !== TYPE) throw new Error(messages.notAnswers);
  if (typeof version === "number" && version > VERSION) throw new Error(messages.newerAnswers);
  if (version !== VERSION || !Array.isArray(answers)) throw new Error(messages.damagedAnswers);
  const read = (entry: unknown): Answer => {
    const cell = readIdentity(fieldsOf(entry).cell);
    const program = readProgram(entry);
    const solved = readProgram(fieldsOf(entry).solved);
    if (!cell || !program) throw new Error(messages.damagedAnswers);
    return { cell, ...program, ...(solved && { solved }) };
  };
  return { page: typeof page === "string" ? page : "", answers: answers.map(read) };
}
