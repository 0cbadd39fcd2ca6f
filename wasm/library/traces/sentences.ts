/** A step's events as one sentence. */

import type { StepEvents } from "../../locales/en/steps.js";
import { libraryText } from "../../locales/library-text.js";
import type { Locale } from "../../locales/locale.js";
import { type Phrase, plain } from "../../locales/phrases.js";
import { type StepReport, say } from "../core/reports.js";
import type { Step } from "../types.js";

export function sentenceOf(phrases: Phrase[]): Pick<Step, "sentence" | "sentenceParts"> {
  const sentenceParts = [...phrases.flat(), { text: ".", code: false }];
  const sentence = sentenceParts.map(({ text, code }) => (code ? `\`${text}\`` : text)).join("");
  return { sentence, sentenceParts };
}

/** The application that is next, or else the expression that the step enters. */
function codeAhead({ phase, reduction: { focus, waiting } }: Omit<StepReport, "events">): string {
  const [parent] = phase === "leave" ? waiting : [];
  return parent ? parent.before + focus + parent.after : focus;
}

/** A failure is no step of its own, so the step before it tells of it, if given its `fault`. */
export function wordStep({ events, ...report }: StepReport, locale: Locale, fault?: Error): Step {
  const { steps } = libraryText(locale);
  const phrases: Phrase[] = fault
    ? [steps.fails(codeAhead(report), plain(fault.message.replace(/\.$/, "")))]
    : events.map(([code, ...args]) =>
        say(steps[code as Exclude<keyof StepEvents, "parser">], args),
      );
  return { ...report, value: report.value, ...sentenceOf(phrases) };
}
