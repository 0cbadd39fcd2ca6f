import type { Step } from "../../wasm/library/types.js";
import type { StepperText } from "../../wasm/locales/en/page/stepper.js";
import { codeText } from "../dom/code-text.js";
import { element } from "../dom/element.js";
import type { RemoteTrace } from "../runner/remote-trace.js";
import { plainCode, shorten } from "../tree/plain-text.js";

const maxCodeLength = 60;

export function sentence({ sentenceParts }: Step): HTMLElement {
  const parts = sentenceParts.map(({ text, code }) =>
    code ? codeText(plainCode(shorten(text, maxCodeLength))) : text,
  );
  return element("p", { class: "stepper-sentence" }, ...parts);
}

/** Says what ended a trace. */
export function ending(trace: RemoteTrace, text: StepperText): HTMLElement {
  const { error } = trace;
  const failure = trace.ending === "error" && error;
  return element(
    "p",
    { class: "stepper-ending", "data-ending": trace.ending },
    text.endings[trace.ending],
    failure && " ",
    failure &&
      element(
        "span",
        {},
        codeText(failure.name),
        ": ",
        element("bdi", {}, shorten(failure.message, 200)),
      ),
  );
}
