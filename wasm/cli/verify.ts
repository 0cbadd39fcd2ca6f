/** `egg verify`: the report on a reader's interpreter, as text or as JSON. */

import { resolve } from "node:path";
import type { Egg } from "../index.js";
import type { VerifyText } from "../locales/en/verify.js";
import { matchLocale } from "../locales/locale.js";
import { verifyText } from "../locales/verify-text.js";
import type { Verdict } from "../verify/examiner.js";
import { Supervisor } from "../verify/javascript/supervisor.js";
import type { Subject } from "../verify/subject.js";
import { type SectionResult, unloaded, verify } from "../verify/verify.js";
import {
  type Remark,
  showProgram,
  wordLoading,
  wordOutcomes,
  wordPlace,
} from "../verify/wording.js";
import { paint, printable } from "./report.js";
import type { Request } from "./request.js";
import { readSource } from "./source.js";
import { stderr, stdout } from "./streams.js";
import { commandSubject, startProcess } from "./verify-subjects.js";

const SECTION_COLUMNS = 12;

function joined({ words, code }: Remark): string {
  return code ? `${words} ${hang(code, words.length + 1)}` : words;
}

/** Indents all lines but the first. */
function hang(text: string, columns: number): string {
  return text.replaceAll("\n", `\n${" ".repeat(columns)}`);
}

function wordFailure(verdict: Verdict, text: VerifyText) {
  const { program, before, rule } = verdict;
  const { expected, actual } = wordOutcomes(verdict, text);
  const inLines = (remarks: Remark[]) =>
    remarks
      .map((it) => joined(it) + (it.place ? ` (${wordPlace(it.place, text)})` : ""))
      .join("\n");
  return {
    ...(before.length > 0 && { before }),
    program,
    expected: inLines(expected),
    actual: inLines(actual),
    rule: text.rules[rule],
  };
}

const safely = (text: string) => text.split("\n").map(printable).join("\n");

function describe({ section, passed, total, failure }: SectionResult, text: VerifyText): string {
  const sign = failure ? paint("error", "✗", stdout) : paint("success", "✓", stdout);
  const heading = `${sign} ${section.padEnd(SECTION_COLUMNS)} ${passed}/${total}\n`;
  if (!failure) return heading;
  const { before = [], program, expected, actual, rule } = wordFailure(failure, text);
  const rows = [
    ...before.map((earlier) => [text.before, showProgram(earlier, text)] as const),
    [text.program, showProgram(program, text)],
    [text.expected, expected],
    [text.actual, actual],
  ] as const;
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  const lines = rows.map(
    ([label, value]) => paint("faint", label.padEnd(width), stdout) + hang(safely(value), width),
  );
  return `${heading}    ${hang([rule, ...lines].join("\n"), 4)}\n`;
}

async function report(egg: Egg, subject: Subject, request: Request, text: VerifyText) {
  const results: SectionResult[] = [];
  for await (const result of verify(egg, subject, { through: request.through })) {
    results.push(result);
    if (!request.json) stdout.write(describe(result, text));
    stdout.flush();
  }
  const passed = results.filter(({ failure }) => !failure).length;
  const worded = results.map((it) => ({
    ...it,
    failure: it.failure && wordFailure(it.failure, text),
  }));
  if (request.json) stdout.writeJson(worded);
  else stdout.write(`${text.summary(passed, results.length)}\n`);
  return passed === results.length;
}

/** Says whether every section passes. */
export async function verifyInterpreter(egg: Egg, request: Request): Promise<boolean> {
  const { files, isCommand, json, options } = request;
  const text = verifyText(matchLocale(options.locale));
  if (isCommand) return report(egg, commandSubject(files), request, text);

  const source = await readSource(files[0] as string, options.locale);
  const subject = new Supervisor({ name: resolve(source.name), text: source.text }, startProcess);
  try {
    const { ways, mishaps } = await subject.open();
    const remarks = wordLoading(ways, mishaps, text);
    for (const remark of remarks) {
      (json ? stderr : stdout).write(`${safely(`${source.name}: ${joined(remark)}`)}\n`);
    }
    if (ways.length > 0) return await report(egg, subject, request, text);
    const reason = remarks.at(-1) as Remark;
    const failure = { message: joined(reason), ...reason.place };
    if (json) stdout.writeJson([{ ...unloaded(), failure }]);
    return false;
  } finally {
    subject.close();
  }
}
