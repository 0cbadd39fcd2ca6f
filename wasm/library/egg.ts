/** The library's functions, over a compiled egg.wasm. */

import { treeFigure } from "../figures/tree-figure.js";
import type { FailureCode } from "../locales/en/failures.js";
import { libraryText } from "../locales/library-text.js";
import { expect, expectIfGiven, type Kind, numberOr, oneOf } from "./arguments.js";
import { grade } from "./cells/grade.js";
import { splitCell } from "./cells/header.js";
import { Core, Purpose } from "./core/core.js";
import { Instance, InstanceKeeper, type Pointer } from "./core/instance.js";
import { explainInterruption } from "./core/overflow.js";
import {
  type FindingReport,
  type OutlineReport,
  readListing,
  say,
  wordFinding,
} from "./core/reports.js";
import { addMeanings } from "./core/tree.js";
import { refuseLimits } from "./engines/compiled.js";
import { CoreSession } from "./engines/session.js";
import { misuse, placelessError } from "./error.js";
import { bindNames } from "./host/bindings.js";
import { wordHostFailure } from "./host/host-failure.js";
import { DEFAULT_TRACE_STEPS, readOptions, type Settings } from "./settings.js";
import { traceParse } from "./traces/parse-trace.js";
import { CoreRecording, purposeFor } from "./traces/recording.js";
import type { Diagnostic, Egg, Listing, Options, TraceOptions, VisibleName } from "./types.js";
import { unfinished } from "./unfinished.js";

/** All but "bytecode" has always given JavaScript, so only a name for something else is refused. */
const aTarget: Kind = {
  description: '"bytecode" or "javascript"',
  includes: (value) =>
    typeof value !== "string" || value === "bytecode" || /^(javascript|js|compiled|)$/i.test(value),
};

/** The `#|` lines stay as they are written: their spaces may be part of a value. */
function format(core: Core, text: string): string {
  core.parse(text);
  const { header, source } = splitCell(text);
  if (header) core.parse(source);
  const gap = header && /^\s*[\n\r\u2028\u2029]/.test(source) ? "\n" : "";
  return header + gap + core.text(core.exports.format(core.egg));
}

function check(core: Core, source: string): Diagnostic[] {
  const { locale } = core.settings;
  bindNames(core);
  if (core.tryParse(source)) core.tryExpand(source);
  const findings = core.report<FindingReport[]>(core.exports.check(core.egg));
  // A host's form may repeat an argument, and with it a mistake.
  const distinct = new Map(findings.map((it) => [`${it.from} ${it.code} ${it.args}`, it]));
  return [...distinct.values()].map((finding) => {
    const hostFailure = core.hostFailureOf(finding);
    const diagnostic = wordFinding(finding, locale);
    if (hostFailure) diagnostic.message = wordHostFailure(hostFailure, locale).message;
    return diagnostic;
  });
}

function outline(core: Core, source: string) {
  core.parse(source);
  const tree = core.tree(source, true);
  return addMeanings(tree, core.report<OutlineReport>(core.exports.outline(core.egg)));
}

function compile(core: Core, source: string, isLinked: boolean): Pointer {
  const { bindings, locale } = core.settings;
  refuseLimits(core.settings);
  if (bindings.size > 0) {
    throw misuse('A stand-alone program cannot carry bindings; run it with engine: "compiled"');
  }
  core.read(source);
  const fault = core.hostFailures[1];
  if (fault) {
    const { name, message, cause } = wordHostFailure(fault, locale);
    throw placelessError(name, message, cause);
  }
  const messages = Object.keys(libraryText(locale).failures)
    .map((code) => `${code} ${say(libraryText(locale).failures[code as FailureCode], ["{0}"])}`)
    .join("\n");
  return core.withText(messages, (...text) => core.exports.compile(core.egg, ...text, isLinked));
}

function disassemble(core: Core, source: string): Pointer {
  bindNames(core);
  core.read(source);
  core.require(core.exports.start(core.egg));
  return core.exports.disassemble(core.egg);
}

export function createEgg(module: WebAssembly.Module): Egg {
  const shared = new InstanceKeeper(module);
  /** A trace needs an instance to itself. One that is done with is kept for the next. */
  let spare: Instance | undefined;

  function withCore<Result>(
    purpose: Purpose,
    options: Options | undefined,
    use: (core: Core) => Result,
  ): Result {
    const core = new Core(shared.get(), purpose, readOptions(options));
    try {
      return use(core);
    } catch (error) {
      throw explainInterruption(core, error);
    } finally {
      core.dispose();
      shared.loosen();
    }
  }

  function parse(source: string, options?: Options & { positions?: boolean }) {
    return withCore(Purpose.analysis, options, (core) => {
      core.parse(source);
      return core.tree(source, Boolean(options?.positions));
    });
  }

  function startTrace(source: string, options?: TraceOptions) {
    const settings = readOptions(options);
    if (settings.engine === "compiled") throw misuse("Only the interpreter can trace a program");
    settings.limits.steps ??= DEFAULT_TRACE_STEPS;
    const instance = spare ?? new Instance(module);
    spare = undefined;
    const { earlier, offset } = options ?? {};
    const core = new Core(instance, purposeFor(earlier), settings);
    const release = () => {
      core.dispose();
      if (instance.isWorthKeeping) spare = instance;
    };
    return new CoreRecording(core, source, release, { earlier, offset });
  }

  const openSession = (settings: Settings) =>
    new CoreSession(new Core(shared.get(), Purpose.session, settings));

  return {
    parse: parse as Egg["parse"],

    run(source, options) {
      const session = new CoreSession(new Core(shared.get(), Purpose.run, readOptions(options)));
      try {
        return session.run(source);
      } finally {
        session.dispose();
        shared.loosen();
      }
    },

    session: (options) => openSession(readOptions(options)),

    grade(cell, answer, options) {
      try {
        return grade(openSession, cell, answer, options);
      } finally {
        shared.loosen();
      }
    },

    startTrace,

    trace(source, options) {
      const recording = startTrace(source, options);
      recording.advance();
      return recording.stop();
    },

    traceParse: (source, options) =>
      withCore(Purpose.analysis, options, (core) => traceParse(core, source)),

    check: (source, options) => withCore(Purpose.analysis, options, (core) => check(core, source)),

    format: (source, options) =>
      withCore(Purpose.analysis, options, (core) => format(core, source)),

    unfinished: (source, options) =>
      withCore(Purpose.analysis, options, (core) => unfinished(core, source)),

    compile: (source, options) =>
      withCore(Purpose.run, options, (core) => core.text(compile(core, source, false))),

    outline: (source, options) =>
      withCore(Purpose.analysis, options, (core) => outline(core, source)),

    drawTree: (source, options) =>
      withCore(Purpose.analysis, options, (core) => {
        expectIfGiven("The format option", options?.format, oneOf("svg", "text"));
        expectIfGiven("The theme option", options?.theme, oneOf("light", "dark"));
        const { figures } = libraryText(core.settings.locale);
        return treeFigure(outline(core, source), options ?? {}, figures);
      }),

    namesAt: (source, offset, options) =>
      withCore(Purpose.analysis, options, (core) => {
        bindNames(core);
        const { exports, egg } = core;
        return core.report<VisibleName[]>(
          core.withSource(source, (...text) => exports.namesAt(egg, ...text, numberOr(offset, 0))),
        );
      }),

    listing: (source, target, options): Listing =>
      withCore(Purpose.run, options, (core) => {
        expect("The target", target, aTarget);
        const report =
          target === "bytecode" ? disassemble(core, source) : compile(core, source, true);
        return readListing(core.report(report));
      }),
  };
}
