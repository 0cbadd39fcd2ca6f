/** One Egg of the C core: its life, its inputs, its reports and its failures. */

import { Purpose } from "../../../build/core-tables.js";
import { libraryText } from "../../locales/library-text.js";
import { aString, expect } from "../arguments.js";
import { EggError, placelessError } from "../error.js";
import { expandForms } from "../host/forms.js";
import { type HostFailure, wordHostFailure } from "../host/host-failure.js";
import { defaultLimits, type Settings } from "../settings.js";
import type { Span, Tree } from "../types.js";
import { type Instance, NoRoom, type Pointer } from "./instance.js";
import { type FailureReport, type FindingReport, wordFailure } from "./reports.js";
import { readTree } from "./tree.js";

export { Purpose };

/** The core turns down any source this long, so there is no need to copy more of one. */
const OVERLONG_SOURCE = 16 * 1024 * 1024 + 1;

export class Core {
  readonly exports: Instance["exports"];
  readonly egg: Pointer;
  readonly memoryLimit: number;
  /** What the host's forms and functions threw. A fault's number is an index here; 0 is for calls. */
  readonly hostFailures: HostFailure[] = [{ name: "", cause: undefined }];
  isDisposed = false;

  constructor(
    readonly instance: Instance,
    purpose: Purpose,
    readonly settings: Settings,
  ) {
    const { memory, callDepth, steps = -1 } = { ...defaultLimits, ...settings.limits };
    this.exports = instance.exports;
    this.memoryLimit = memory;
    this.egg = this.exports.create(purpose, settings.extras, memory, callDepth, steps);
    if (!this.egg) throw this.outOfMemory();
  }

  dispose(): void {
    this.isDisposed = true;
    this.exports.destroy(this.egg);
  }

  withText<Result>(text: string, use: (pointer: Pointer, length: number) => Result): Result {
    return this.needingRoom(() => this.instance.withText(text, use));
  }

  withWords<Result>(words: number[], use: (pointer: Pointer, count: number) => Result): Result {
    return this.needingRoom(() => this.instance.withWords(words, use));
  }

  withSource<Result>(source: string, use: (pointer: Pointer, length: number) => Result): Result {
    expect("The source", source, aString);
    return this.withText(source.slice(0, OVERLONG_SOURCE), use);
  }

  /** Makes a source the current input, and says whether it parses. */
  tryParse(source: string, offset = 0): boolean {
    return this.withSource(source, (...text) => this.exports.parse(this.egg, ...text, offset)) > 0;
  }

  parse(source: string, offset = 0): void {
    this.require(this.tryParse(source, offset));
  }

  /** The current input's tree. */
  tree(source: string, positions: true): Tree<Span>;
  tree(source: string, positions: boolean): Tree;
  tree(source: string, positions: boolean): Tree {
    const records = this.instance.viewWords(this.require(this.exports.tree(this.egg)));
    return readTree(records, source, positions);
  }

  declareForms(): void {
    for (const name of this.settings.forms.keys()) {
      this.require(this.withText(name, (...text) => this.exports.declareForm(this.egg, ...text)));
    }
  }

  /** Replaces the host's forms in the current input, and says whether the result is in bounds. */
  tryExpand(source: string): boolean {
    if (this.settings.forms.size === 0) return true;
    const expansion = expandForms(this.tree(source, true), source.length, this);
    if (!expansion) {
      this.raise("sourceLimit");
      return false;
    }
    return this.withWords(expansion.records, (...records) =>
      this.withText(
        expansion.texts,
        (...texts) => this.exports.replaceTree(this.egg, ...records, ...texts) > 0,
      ),
    );
  }

  /** Parses a source and replaces the host's forms in it. */
  read(source: string, offset = 0): void {
    this.parse(source, offset);
    this.require(this.tryExpand(source));
  }

  /** Passes on what a call of the core gave, unless it says that the call failed. */
  require<Result extends number | boolean>(result: Result): Result {
    if (!result) throw this.failure();
    return result;
  }

  /** The same, for a handle or a ticket. */
  requireHandle(handle: number): number {
    this.require(handle >= 0);
    return handle;
  }

  text(pointer: Pointer): string {
    return this.instance.readText(this.require(pointer));
  }

  report<Report>(pointer: Pointer): Report {
    return JSON.parse(this.text(pointer));
  }

  /** Makes a failure that happened outside the core its own, for `failure` to report. */
  raise(code: FailureReport["code"], detail = 0, places: number[] = [], callDepth = 0): void {
    this.withWords(places, (...words) =>
      this.withText(code, (...text) =>
        this.exports.raiseFailure(this.egg, ...words, ...text, detail, callDepth),
      ),
    );
  }

  /** The error for the core's last failure. */
  failure(): EggError {
    return this.codedFailure().error;
  }

  codedFailure(): { code: FailureReport["code"]; error: EggError } {
    const pointer = this.exports.failure(this.egg);
    if (!pointer) return { code: "outOfMemory", error: this.outOfMemory() };
    const report = this.report<FailureReport>(pointer);
    const { code } = report;
    const data = wordFailure(report, this.settings.locale);
    const hostFailure = this.hostFailureOf(report);
    if (!hostFailure) return { code, error: new EggError(data) };
    const { cause, ...wording } = wordHostFailure(hostFailure, this.settings.locale);
    const options = cause === undefined ? undefined : { cause };
    return { code, error: new EggError({ ...data, ...wording }, options) };
  }

  hostFailureOf(report: Pick<FindingReport, "code" | "args">): HostFailure | undefined {
    return report.code === "hostFailed" ? this.hostFailures[Number(report.args[0])] : undefined;
  }

  private outOfMemory(): EggError {
    return placelessError("RangeError", libraryText(this.settings.locale).failures.outOfMemory());
  }

  private needingRoom<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw error instanceof NoRoom ? this.outOfMemory() : error;
    }
  }
}
