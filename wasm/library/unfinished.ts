/** For a prompt: whether an input goes on in the next line. The parser is asked, and no hint is sought. */

import type { Core } from "./core/core.js";
import { type ParseEventName, RECORD_WORDS, readRecord } from "./traces/parse-records.js";

const endsExpression: ParseEventName[] = ["word", "number", "string", "close"];

export function unfinished(core: Core, source: string): string | undefined {
  const { exports, egg, instance } = core;
  const pointer = core.withSource(source, (...text) => exports.parseInSteps(egg, ...text));
  const words = instance.viewWords(core.require(pointer));
  const length = words.length / RECORD_WORDS;
  const { event: ending, token } = readRecord(words, length - 1);
  const isInString = source.slice(token.from, token.to) === '"';
  if (ending === "end" || !(isInString || token.from === source.length)) return undefined;

  let depth = 0;
  let last = "";
  for (let index = 0; index < length; index++) {
    const { event } = readRecord(words, index);
    if (event === "open") depth++;
    if (event === "close") depth--;
    if (event === "open" || event === "comma") last = "";
    if (endsExpression.includes(event)) last = "x";
  }
  return `${"f(".repeat(depth)}${last}${isInString ? ' "' : ""}\n`;
}
