/** `egg verify`: the report on a reader's interpreter, as text or as JSON. */

import { realpathSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { Egg } from "../index.js";
import type { VerifyText } from "../locales/en/verify.js";
import { matchLocale } from "../locales/locale.js";
import { verifyText } from "../locales/verify-text.js";
import type { Case } from "../verify/cases.js";
import type { Verdict } from "../verify/examiner.js";
import { Supervisor } from "../verify/javascript/supervisor.js";
import type { Subject } from "../verify/subject.js";
import { type SectionResult, unloaded, verify } from "../verify/verify.js";
import {
  type Remark,
  showProgram,
  wordNotes,
  wordOutcomes,
  wordPlace,
  wordSection,
} from "../verify/wording.js";
import { paint, printable } from "./report.js";
import { type Request, UsageError } from "./request.js";
import { readSource } from "./source.js";
import { stderr, stdout } from "./streams.js";
import { commandSubject, startProcess } from "./verify-subjects.js";

const SECTION_COLUMNS = 12;

const signs = {
  passed: ["success", "✓"],
  failed: ["error", "✗"],
  waiting: ["faint", "…"],
  "not-started": ["faint", "○"],
} as const;

function joined({ words, code }: Remark): string {
  return code ? `${words} ${hang(code, words.length + 1)}` : words;
}

/** Indents all lines but the first. */
function hang(text: string, columns: number): string {
  return text.replaceAll("\n", `\n${" ".repeat(columns)}`);
}

function wordFailure(verdict: Verdict, text: VerifyText) {
  const { program, before, rule, origin } = verdict;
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
    ...origin,
  };
}

const safely = (text: string) => text.split("\n").map(printable).join("\n");

function describeFinding(verdict: Verdict, text: VerifyText): string {
  const { before = [], program, expected, actual, rule } = wordFailure(verdict, text);
  const rows = [
    ...(verdict.origin ? [[text.origin, wordPlace(verdict.origin, text)] as const] : []),
    ...before.map((earlier) => [text.before, showProgram(earlier, text)] as const),
    [text.program, showProgram(program, text)],
    [text.expected, expected],
    [text.actual, actual],
  ] as const;
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  const lines = rows.map(
    ([label, value]) => paint("faint", label.padEnd(width), stdout) + hang(safely(value), width),
  );
  return [rule, ...lines].join("\n");
}

/** `isAlone`: the sections that it waits for are not in the report, so their findings stand here. */
function describe(result: SectionResult, isAlone: boolean, text: VerifyText): string {
  const { section, state, passed, total, findings, heldBy } = result;
  const [colour, sign] = signs[state];
  const count = state === "not-started" ? text.states[state] : `${passed}/${total}`;
  const heading = `${paint(colour, sign, stdout)} ${section.padEnd(SECTION_COLUMNS)} ${count}`;
  const shown = [...(isAlone ? heldBy : []), ...findings].map((it) => describeFinding(it, text));
  const notes = wordSection(result, text, String).map((note) => paint("faint", note, stdout));
  const lines = [[heading, ...notes].join("  "), shown.join("\n\n")];
  return `${hang(lines.filter(Boolean).join("\n"), 4).replace(/^ +$/gm, "")}\n`;
}

function asJson(result: SectionResult, text: VerifyText) {
  const { section, state, passed, total, failure, findings, waiting, heldBy } = result;
  if (!failure) return { section, state, passed, total };
  return {
    ...{ section, state, passed, total },
    failure: wordFailure(failure, text),
    findings: findings.map((finding) => wordFailure(finding, text)),
    waiting,
    waitsFor: [...new Set(heldBy.map((finding) => finding.section))],
  };
}

async function report(
  egg: Egg,
  subject: Subject,
  cases: Case[],
  request: Request,
  text: VerifyText,
) {
  const { through, only, json } = request;
  const results: SectionResult[] = [];
  for await (const result of verify(egg, subject, { through, only, cases })) {
    results.push(result);
    if (!json) stdout.write(describe(result, result.section === only, text));
    else if (result.refusesEarly) stderr.write(`${text.refusesEarly}\n`);
    stdout.flush();
  }
  const passed = results.filter(({ state }) => state === "passed").length;
  if (json) stdout.writeJson(results.map((result) => asJson(result, text)));
  else stdout.write(`${text.summary(passed, results.length)}\n`);
  return passed === results.length;
}

const readAll = (names: string[], { options }: Request) =>
  Promise.all(names.map((name) => readSource(name, options.locale)));

async function ownCases(request: Request): Promise<Case[]> {
  if (request.cases.length === 0) return [];
  await import("../locales/every-library-text.js");
  const { readOwnCases } = await import("../verify/own-cases.js");
  const files = await readAll(request.cases, request);
  const { cases, problems } = readOwnCases(files, request.options.locale);
  const lines = problems.map(({ words, place }) => `${place?.file}:${place?.line}: ${words}`);
  if (lines.length > 0) throw new UsageError(safely(lines.join("\n")));
  return cases;
}

/** Says whether every section passes. */
export async function verifyInterpreter(egg: Egg, request: Request): Promise<boolean> {
  const { files, isCommand, json, only, options } = request;
  const { place, ...rest } = verifyText(matchLocale(options.locale));
  const text: VerifyText = {
    ...rest,
    place: (line, file) => place(line, file && relative("", file)),
  };
  const cases = await ownCases(request);
  if (isCommand) return report(egg, commandSubject(files), cases, request, text);

  const sources = await readAll(files, request);
  // By the names under which an import would find them.
  const named = sources.map(({ name, text, isStandardInput }) => ({
    name: isStandardInput || name.startsWith("/dev/") ? resolve(name) : realpathSync(name),
    text,
  }));
  const subject = new Supervisor(named, startProcess);
  try {
    const loading = await subject.open();
    const remarks = wordNotes(loading, text);
    const prefix = sources.length === 1 ? `${sources[0]?.name}: ` : "";
    for (const remark of remarks)
      (json ? stderr : stdout).write(`${safely(prefix + joined(remark))}\n`);
    if (loading.ways.length > 0) return await report(egg, subject, cases, request, text);
    const reason = remarks.at(-1) as Remark;
    const failure = { message: joined(reason), ...reason.place };
    if (json) stdout.writeJson([{ ...unloaded(only), failure }]);
    return false;
  } finally {
    subject.close();
  }
}
