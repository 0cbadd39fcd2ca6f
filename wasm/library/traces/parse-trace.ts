/** A parse that can be looked at at any step. The core records it; a step is worded when asked for. */

import { libraryText } from "../../locales/library-text.js";
import type { Locale } from "../../locales/locale.js";
import { expectQuery, numberOr } from "../arguments.js";
import type { Core } from "../core/core.js";
import { type EggError, misuse } from "../error.js";
import type { ParserCall, ParseStep, ParseTrace, Span, StepQuery, Tree } from "../types.js";
import { buildTree, type ParseEventName, RECORD_WORDS, readRecord } from "./parse-records.js";
import { sentenceOf } from "./sentences.js";
import { expectStep, startOfSearch } from "./trace.js";

const MAX_CALLS = 1000;
const MAX_QUOTED = 40;

const atoms: ParseEventName[] = ["word", "number", "string"];
/** The other events only look at their token. */
const readsToken = new Set<ParseEventName>([...atoms, "open", "comma", "close"]);
const finishesNode = new Set<ParseEventName>([...atoms, "close", "imaginedWord", "imaginedDo"]);

class RecordedParse implements ParseTrace {
  readonly length: number;
  #words: Int32Array | undefined;
  #tree: Tree<Span> | undefined;
  readonly #source: string;
  readonly #locale: Locale;

  constructor(
    words: Int32Array,
    source: string,
    locale: Locale,
    readonly error: EggError | undefined,
  ) {
    this.length = words.length / RECORD_WORDS;
    this.#words = words;
    this.#source = source;
    this.#locale = locale;
  }

  get tree(): Tree<Span> | undefined {
    this.#tree ??= buildTree(this.#keptWords, this.#source);
    return this.#tree;
  }

  at(step: number): ParseStep {
    expectStep(step, this.length);
    const { event, token, node, depth } = readRecord(this.#keptWords, step);
    const { parser } = libraryText(this.#locale).steps;
    const skipped = this.#source.slice(this.#offsetAfter(step - 1), token.from);
    const skipping = skipped ? parser.skipped(skipped.includes("#")) : [];
    return {
      offset: this.#offsetAfter(step),
      token,
      ...(finishesNode.has(event) && { node }),
      calls: this.#callsAt(step),
      callDepth: depth,
      ...sentenceOf([skipping, parser[event](this.#quote(token), this.#quote(node))]),
    };
  }

  find(step: number, query: StepQuery): number | undefined {
    expectQuery(query);
    const words = this.#keptWords;
    const direction = query.backwards ? -1 : 1;
    const start = Math.max(-1, Math.min(startOfSearch(step, query), this.length)) + direction;
    const maxCallDepth = numberOr(query.maxCallDepth, Infinity);
    for (let index = start; index >= 0 && index < this.length; index += direction) {
      if (readRecord(words, index).depth <= maxCallDepth) return index;
    }
    return undefined;
  }

  dispose(): void {
    this.#words = this.#tree = undefined;
  }

  get #keptWords(): Int32Array {
    if (!this.#words) throw misuse("This trace has been disposed of");
    return this.#words;
  }

  #offsetAfter(step: number): number {
    if (step < 0) return 0;
    const { event, token } = readRecord(this.#keptWords, step);
    return readsToken.has(event) ? token.to : token.from;
  }

  /** A call is known by the step that began it, which is one deeper than the call around it. */
  #callsAt(step: number): ParserCall[] {
    const words = this.#keptWords;
    const calls: ParserCall[] = [];
    for (let index = step; index >= 0 && calls.length < MAX_CALLS; ) {
      const { event, token, node, within, depth } = readRecord(words, index);
      if (depth > (within < 0 ? 0 : readRecord(words, within).depth)) {
        const offset = this.#offsetAfter(index - 1);
        calls.push(
          event === "open" || event === "return"
            ? { name: "parseApply", offset, expression: node }
            : // The book's parseApply skips the space before an argument itself.
              { name: "parseExpression", offset: within < 0 ? offset : token.from },
        );
      }
      index = within;
    }
    return calls;
  }

  /** On one line, and short. */
  #quote({ from, to }: Span): string {
    const start = this.#source.slice(from, Math.min(to, from + 8 * MAX_QUOTED));
    const characters = [...start.replace(/\s*[\n\r]\s*/g, " ")];
    const isWhole = characters.length <= MAX_QUOTED && from + start.length === to;
    return characters.slice(0, MAX_QUOTED).join("") + (isWhole ? "" : "…");
  }
}

export function traceParse(core: Core, source: string): ParseTrace {
  const { exports, egg, instance, settings } = core;
  const pointer = core.withSource(source, (...text) => exports.parseInSteps(egg, ...text));
  const words = instance.viewWords(core.require(pointer)).slice();
  const parses = readRecord(words, words.length / RECORD_WORDS - 1).event === "end";
  return new RecordedParse(words, source, settings.locale, parses ? undefined : core.failure());
}
