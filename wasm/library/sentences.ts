/** A step's events as one sentence. */

import type { Locale } from "../locales/locale.js";
import { type Phrase, type StepEvents, steps } from "../locales/steps.js";
import { type StepReport, say } from "./reports.js";
import type { Step } from "./types.js";

export function wordStep({ events, ...report }: StepReport, locale: Locale): Step {
  const phrases: Phrase[] = events.map(([code, ...args]) =>
    say(steps[locale][code as keyof StepEvents], args),
  );
  const sentenceParts = [...phrases.flat(), { text: ".", code: false }];
  const sentence = sentenceParts.map(({ text, code }) => (code ? `\`${text}\`` : text)).join("");
  return { ...report, value: report.value, sentence, sentenceParts };
}
