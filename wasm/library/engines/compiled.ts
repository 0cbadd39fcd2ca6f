/** The compiled engine: the core writes JavaScript, and this is the host that it runs in. */

import type { FailureCode } from "../../locales/en/failures.js";
import { libraryText } from "../../locales/library-text.js";
import type { Core } from "../core/core.js";
import { isEngineLimit, isStackOverflow, wasStarvedOfStack } from "../core/overflow.js";
import { placelessError } from "../error.js";
import { bindNames, forEachBinding } from "../host/bindings.js";
import { copyValue, fold, makeOpaque, refuseIfOpaque } from "../host/fold.js";
import { HeldInputs } from "../host/held-inputs.js";
import { Values } from "../host/values.js";
import type { Settings } from "../settings.js";
import type { HostFunction, PrintedLine, Value } from "../types.js";
import type { Runner } from "./session.js";

/** As many as the core reports, and the place of the failure itself. */
const MAX_PLACES = 1001;

/** A failure of Egg's own, on its way out of generated code. It is no Error, so it is cheap. */
class Failure {
  constructor(
    readonly code: FailureCode,
    readonly detail = 0,
  ) {}
}

/** An exception from the `print` option, which is not the program's and is passed on as it is. */
class Escape {
  constructor(readonly cause: unknown) {}
}

const anyFunction = () => {};

/** What an engine's own exception means. Those of callbacks come wrapped. */
function failureOf(error: unknown): FailureCode | undefined {
  if (error instanceof TypeError) return "notAFunction";
  if (!isEngineLimit(error)) return undefined;
  return isStackOverflow(error) ? "stackOverflow" : "stringLimit";
}

export function refuseLimits({ limits, locale }: Settings): void {
  const [limit] = Object.keys(limits);
  if (limit)
    throw placelessError("RangeError", libraryText(locale).failures.unenforcedLimit(limit));
}

/** An array of generated code's. A long one from `append` is no JavaScript array. */
interface Items {
  length: number;
  at(index: number): unknown;
}

const isArray = (value: unknown): value is Items => typeof value === "object";

function opened(array: Items, length: number) {
  return { identity: array, length, at: (index: number) => array.at(index) };
}

/** A copy of at least as much of a value as the first `units` of its text show. */
function startOf(value: unknown, units: number): unknown {
  // Each item takes a unit or more.
  let left = Math.ceil(units);
  return fold<unknown, unknown>(value, {
    open(item) {
      const room = Math.max(left--, 0);
      return isArray(item) ? opened(item, Math.min(item.length, room)) : undefined;
    },
    leaf: (item) => (typeof item === "string" ? item.slice(0, units) : item),
    array: (items) => items,
  });
}

/** Where a session keeps a global. It holds null until it is bound. */
interface Cell {
  value: unknown;
}

/** What generated code knows as `$host`. */
class Host {
  /** How many of its code's assumptions a session has broken. See core/javascript/sessions.c. */
  changes = 0;
  /** The call that may be one of `print`. */
  place = 0;
  onLine: (line: PrintedLine) => void = () => {};
  /** The place in each frame that the present exception has left, innermost first. */
  private places: number[] = [];
  private frameCount = 0;

  private readonly cells: Cell[] = [];
  private readonly builtins: unknown[] = [];
  private readonly values: Values;
  private readonly bindings = new Map<string, unknown>();
  /** Each function as the other side sees it. */
  private readonly inside = new WeakMap<object, unknown>();
  private readonly outside = new WeakMap<object, unknown>();

  constructor(
    private readonly core: Core,
    private readonly afterCallback: () => void,
  ) {
    this.values = new Values(core);
    forEachBinding(core, (name, value) => this.bindings.set(name, this.letIn(value, name)));
  }

  /** Each input brings its own copy of a built-in, but all its names must mean one function. */
  cell(global: number, firstValue: unknown, builtin?: number): Cell {
    if (builtin !== undefined) this.builtins[builtin] ??= firstValue;
    this.cells[global] ??= { value: builtin === undefined ? firstValue : this.builtins[builtin] };
    return this.cells[global];
  }

  replaceCell(global: number, cell: Cell): void {
    this.cells[global] = cell;
  }

  binding(name: string): unknown {
    return this.bindings.get(name);
  }

  print(value: unknown): unknown {
    const text = typeof value === "string" ? value : this.showWhole(value);
    const { exports, egg, instance } = this.core;
    const [from = 0, to = 0] = instance.viewWords(exports.place(egg, this.place));
    try {
      this.onLine({ text, from, to });
    } catch (cause) {
      throw wasStarvedOfStack(cause) ? cause : new Escape(cause);
    }
    return value;
  }

  failure(code: FailureCode, detail?: number): Failure {
    return new Failure(code, detail);
  }

  unwind(exception: unknown, at: number): unknown {
    if (this.frameCount++ < MAX_PLACES) this.places.push(at);
    return exception;
  }

  /** What to throw for an exception that has come out of generated code. */
  explain(exception: unknown): unknown {
    const { places, frameCount } = this;
    this.places = [];
    this.frameCount = 0;
    if (exception instanceof Escape) return exception.cause;
    const code = exception instanceof Failure ? exception.code : failureOf(exception);
    if (!code) return exception;
    const detail = exception instanceof Failure ? exception.detail : 0;
    this.core.raise(code, detail, places, Math.max(frameCount - 1, 0));
    return this.core.failure();
  }

  /** The core does the showing, so that it is the same on both engines at any depth. */
  show(value: unknown, maxLength: number): string {
    const handle = this.values.write(startOf(value, maxLength + 1), "", anyFunction);
    return this.values.show(this.core.exports.take(this.core.egg, handle), maxLength);
  }

  letOut(value: unknown): Value {
    return fold<unknown, unknown>(value, {
      open: (item) => (isArray(item) ? opened(item, item.length) : undefined),
      leaf: (item) =>
        typeof item === "function"
          ? (this.outside.get(item) ?? this.pair(item, makeOpaque()).outside)
          : item,
      array: (items) => items,
    }) as Value;
  }

  private showWhole(value: unknown): string {
    const longest = this.core.memoryLimit / 2;
    const text = this.show(value, longest);
    if (text.length >= longest - 1) throw new Failure("memoryLimit");
    return text;
  }

  private letIn(value: unknown, name: string): unknown {
    return copyValue(value, (fn) => {
      if (this.inside.has(fn)) return this.inside.get(fn);
      refuseIfOpaque(fn);
      return this.pair(this.guard(fn as HostFunction, name), fn).inside;
    });
  }

  private guard(call: HostFunction, name: string): HostFunction {
    return (...args) => {
      try {
        const result = call(...args.map((arg) => this.letOut(arg)));
        this.afterCallback();
        return this.letIn(result, name);
      } catch (cause) {
        if (wasStarvedOfStack(cause)) throw cause;
        this.core.hostFailures[0] = { name, cause };
        throw new Failure("hostFailed");
      }
    };
  }

  private pair(inside: object, outside: object): { inside: object; outside: object } {
    this.outside.set(inside, outside);
    this.inside.set(outside, inside);
    return { inside, outside };
  }
}

type Program = (host: Host, input: object | undefined) => unknown;

function instantiate(code: string, settings: Settings): Program {
  try {
    // Closures keep their whole scope, so the input's token lasts as long as any of its functions.
    return new Function("$host", "$input", `${code}\n() => $input;`) as Program;
  } catch (error) {
    // The text is always valid JavaScript, so a syntax error too is an engine's limit on its size.
    if (isEngineLimit(error) || error instanceof SyntaxError) throw new Failure("stackOverflow");
    throw placelessError("TypeError", libraryText(settings.locale).failures.evalForbidden(), error);
  }
}

export function compiled(core: Core, afterCallback: () => void): Runner {
  refuseLimits(core.settings);
  const host = new Host(core, afterCallback);
  const inputs = new HeldInputs(core);
  bindNames(core);
  return (source, offset, onLine) => {
    core.read(source, offset);
    const code = core.text(core.exports.compileHosted(core.egg));
    const held = core.exports.heldInput(core.egg);
    const token = held ? inputs.hold(held) : undefined;
    let result: unknown;
    return {
      advance() {
        host.onLine = onLine;
        try {
          result = instantiate(code, core.settings)(host, token);
        } catch (exception) {
          throw host.explain(exception);
        }
        return true;
      },
      value: () => host.letOut(result),
      show: (maxLength) => host.show(result, maxLength),
    };
  };
}
