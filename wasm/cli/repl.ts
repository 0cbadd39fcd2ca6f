/** Reads expressions, and evaluates each in the scope of those before it. */

import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Egg, Options } from "../index.js";
import { reportFailure } from "./report.js";
import { pipedText, type Source } from "./source.js";
import {
  flushOrLeave,
  linePrinter,
  ReaderLeft,
  SLICE_MILLISECONDS,
  stderr,
  stdout,
} from "./streams.js";

const LONGEST_VALUE = 10_000;

/** At a terminal it always succeeds; from a pipe, only if every input does. */
export async function repl(egg: Egg, options: Options): Promise<boolean> {
  const terminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  const session = egg.session({ ...options, print: linePrinter(options.engine) });
  const sources: Source[] = [];
  let hasFailed = false;
  let isRunning = false;
  /** The lines of an input that goes on, and the core's short stand-in for them. */
  let unfinished = "";
  let standIn = "";

  async function evaluate(text: string): Promise<void> {
    const last = sources.at(-1);
    const offset = last ? last.offset + last.text.length + 1 : 0;
    sources.push({ name: `<input ${sources.length + 1}>`, text, offset });
    isRunning = true;
    // Compiled code never pauses to read a key, so the terminal must make Ctrl-C a signal.
    if (terminal && options.engine === "compiled") process.stdin.setRawMode(false);
    try {
      const job = session.start(text, { offset });
      while (isRunning && !job.advance(SLICE_MILLISECONDS)) {
        flushOrLeave();
        await nextTurn();
      }
      if (isRunning) stdout.write(`${job.show(LONGEST_VALUE)}\n`);
      else stderr.write("Stopped.\n");
    } catch (error) {
      if (error instanceof ReaderLeft) return;
      reportFailure(error, sources);
      hasFailed = true;
    }
    stdout.flush();
    if (terminal && !isClosed) process.stdin.setRawMode(true);
    isRunning = false;
  }

  const input = process.stdin.isTTY ? process.stdin : Readable.from(pipedText(options.locale));
  const reader = createInterface({
    input,
    output: terminal ? process.stdout : undefined,
    terminal,
  });
  let isClosed = false;
  const prompt = () => {
    reader.setPrompt(unfinished ? "...> " : "egg> ");
    if (terminal && !isClosed) reader.prompt();
  };
  const interrupt = () => {
    if (isRunning) {
      isRunning = false;
    } else if (unfinished || reader.line) {
      unfinished = "";
      reader.write(null, { ctrl: true, name: "e" });
      reader.write(null, { ctrl: true, name: "u" });
      prompt();
    } else {
      reader.close();
    }
  };
  reader.on("SIGINT", interrupt).on("close", () => {
    isClosed = true;
  });

  if (terminal) process.stdout.write("Egg. Ctrl-C stops a program, and Ctrl-D leaves.\n");
  prompt();
  for await (const line of reader) {
    if (unfinished || !/^\s*(#.*)?$/.test(line)) {
      const text = unfinished + line;
      standIn = egg.unfinished((unfinished && standIn) + line, options) ?? "";
      unfinished = standIn && `${text}\n`;
      if (!unfinished) await evaluate(text);
    }
    if (stdout.isClosed) break;
    prompt();
  }
  if (stdout.isClosed) input.destroy();
  else if (unfinished) await evaluate(unfinished.trimEnd());
  if (terminal) stdout.write("\n");
  return terminal || !hasFailed;
}
