/** Reads expressions, and evaluates each in the scope of those before it. */

import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Egg, EggError, type Options } from "../index.js";
import { reportFailure } from "./report.js";
import { pipedText, type Source } from "./source.js";
import { linePrinter, SLICE_MILLISECONDS, stderr, stdout } from "./streams.js";

const LONGEST_VALUE = 10_000;

/** Whether more text could mend it: the parser met the end, or a quote that nothing closes. */
function isUnfinished(egg: Egg, text: string, options: Options): boolean {
  try {
    egg.parse(text, options);
    return false;
  } catch (error) {
    if (!(error instanceof EggError) || error.name !== "SyntaxError") return false;
    return error.from === text.length || text.slice(error.from, error.to) === '"';
  }
}

/** At a terminal it always succeeds; from a pipe, only if every input does. */
export async function repl(egg: Egg, options: Options): Promise<boolean> {
  const terminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  const session = egg.session({ ...options, print: linePrinter(options.engine) });
  const sources: Source[] = [];
  let hasFailed = false;
  let isRunning = false;
  let unfinished = "";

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
        stdout.flush();
        await nextTurn();
      }
      if (isRunning) stdout.write(`${job.show(LONGEST_VALUE)}\n`);
      else stderr.write("Stopped.\n");
    } catch (error) {
      reportFailure(error, sources);
      hasFailed = true;
    }
    stdout.flush();
    if (terminal && !isClosed) process.stdin.setRawMode(true);
    isRunning = false;
  }

  const reader = createInterface({
    input: process.stdin.isTTY ? process.stdin : Readable.from(pipedText(options.locale)),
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
    const text = unfinished + line;
    const isBlank = /^\s*(#.*)?$/.test(text);
    unfinished = !isBlank && isUnfinished(egg, text, options) ? `${text}\n` : "";
    if (!isBlank && !unfinished) await evaluate(text);
    prompt();
  }
  if (unfinished) await evaluate(unfinished.trimEnd());
  if (terminal) stdout.write("\n");
  return terminal || !hasFailed;
}
