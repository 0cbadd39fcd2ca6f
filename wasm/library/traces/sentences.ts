/** A step's events as one sentence. */

import type { StepEvents } from "../../locales/en/steps.js";
import { libraryText } from "../../locales/library-text.js";
import type { Locale } from "../../locales/locale.js";
import type { Phrase } from "../../locales/phrases.js";
import { type StepReport, say } from "../core/reports.js";
import type { Step } from "../types.js";

export function sentenceOf(phrases: Phrase[]): Pick<Step, "sentence" | "sentenceParts"> {
  const sentenceParts = [...phrases.flat(), { text: ".", code: false }];
  const sentence = sentenceParts.map(({ text, code }) => (code ? `\`${text}\`` : text)).join("");
  return { sentence, sentenceParts };
}

export function wordStep({ events, ...report }: StepReport, locale: Locale): Step {
  const phrases: Phrase[] = events.map(([code, ...args]) =>
    say(libraryText(locale).steps[code as Exclude<keyof StepEvents, "parser">], args),
  );
  return { ...report, value: report.value, ...sentenceOf(phrases) };
}
