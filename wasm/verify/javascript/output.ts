/** Takes over the console, and tells what a program prints from what its interpreter logs. */

import { linesOf } from "../outcome.js";
import type { Scope } from "./parts.js";
import { showValue } from "./show.js";
import { page } from "./stand-ins.js";

const MAX_OUTPUT = 100_000;

export const output = {
  all: "",
  /** What was written during a call of a `print` that is watched. */
  ofPrint: "",
  listener: undefined as ((text: string) => void) | undefined,
};

let unfinishedPrints = 0;
let writes = 0;

export function clearOutput(): void {
  output.all = output.ofPrint = "";
}

function write(text: unknown): boolean {
  const piece = String(text).slice(0, MAX_OUTPUT);
  writes++;
  if (output.all.length < MAX_OUTPUT) output.all += piece;
  if (unfinishedPrints > 0 && output.ofPrint.length < MAX_OUTPUT) output.ofPrint += piece;
  output.listener?.(piece);
  return true;
}

function log(...values: unknown[]): void {
  write(`${values.map((it) => (typeof it === "string" ? it : showValue(it))).join(" ")}\n`);
}

export function captureOutput(stdout: object): void {
  const ignore = () => {};
  Object.assign(console, { log, info: log, debug: ignore, warn: ignore, error: ignore });
  Object.assign(stdout, { write });
}

/** A `print` that writes to its page, where there is none, is taken to have shown its value. */
function watched(print: (value: unknown) => unknown) {
  return new Proxy(print, {
    apply(target, owner, args) {
      const before = { writes, uses: page.uses };
      unfinishedPrints++;
      try {
        const result = Reflect.apply(target, owner, args);
        if (writes === before.writes && page.uses > before.uses) log(args[0]);
        return result;
      } finally {
        unfinishedPrints--;
      }
    },
  });
}

export function watchPrint(scope: Scope): void {
  const { print } = scope;
  if (typeof print === "function") Reflect.set(scope, "print", watched(print as () => unknown));
}

export const lentPrint = watched((value) => {
  log(value);
  return value;
});

/** So many lines go out one by one. After that they go in batches, so as not to flood the page. */
const BATCH_LINES = 1000;
const BATCH_MILLISECONDS = 50;
const MAX_LINE = 10_000;

/** Sends all that is written, as lines, until the function that it gives is called. */
export function streamLines(send: (lines: string[], dropped: number) => void): () => void {
  let unfinished = "";
  let batch: string[] = [];
  let dropped = 0;
  let allowance = BATCH_LINES;
  let sentAt = performance.now();
  function flush(): void {
    if (batch.length > 0) send(batch, dropped);
    [batch, dropped, sentAt] = [[], 0, performance.now()];
  }
  output.listener = (text) => {
    const lines = (unfinished + text).split(/\r?\n/);
    unfinished = (lines.pop() as string).slice(0, MAX_OUTPUT);
    for (const line of lines) batch.push(line.slice(0, MAX_LINE));
    if (batch.length > 2 * BATCH_LINES) dropped += batch.splice(0, BATCH_LINES).length;
    if (allowance-- > 0 || performance.now() - sentAt > BATCH_MILLISECONDS) flush();
  };
  return () => {
    output.listener = undefined;
    batch.push(...linesOf(unfinished));
    flush();
  };
}
