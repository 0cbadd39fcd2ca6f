/** Output that blocks. A program prints from inside a synchronous run, where Node's streams queue. */

import { writeSync } from "node:fs";
import { isatty } from "node:tty";

const BUFFERED_UNITS = 64 * 1024;
const pause = new Int32Array(new SharedArrayBuffer(4));

/** Those that take no more. A command does its work all the same, and gives its own exit code. */
const closed = new Set<number>();
let hasFailed = false;

/** For another reason than that the reader has left. */
export const hasWriteFailed = () => hasFailed;

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length && !closed.has(descriptor); ) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN") {
        Atomics.wait(pause, 0, 0, 1);
        continue;
      }
      closed.add(descriptor);
      if (code === "EPIPE" || code === "ECONNRESET") return;
      hasFailed = true;
      writeAll(2, `egg: cannot write: ${message}\n`);
    }
  }
}

let pending = "";

function hasColour(descriptor: number): boolean {
  return isatty(descriptor) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export const stdout = {
  hasColour: hasColour(1),
  get isClosed(): boolean {
    return closed.has(1);
  },
  write(text: string): void {
    pending += text;
    if (pending.length > BUFFERED_UNITS) stdout.flush();
  },
  writeJson(data: unknown): void {
    // JSON escapes only some of the characters that steer a terminal.
    const text = JSON.stringify(data, null, 2).replace(
      /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    stdout.write(`${text}\n`);
  },
  flush(): void {
    writeAll(1, pending);
    pending = "";
  },
};

export const stderr = {
  hasColour: hasColour(2),
  write(text: string): void {
    stdout.flush();
    writeAll(2, text);
  },
};

/** How long the interpreter runs between flushes, and between chances to be interrupted. */
export const SLICE_MILLISECONDS = 20;

/** Ends a running program, since nobody reads what it prints. */
export class ReaderLeft extends Error {}

export function flushOrLeave(): void {
  stdout.flush();
  if (stdout.isClosed) throw new ReaderLeft();
}

/** Compiled code never pauses, so its lines cannot wait for a pause to be flushed. */
export function linePrinter(engine: string | undefined): (line: string) => void {
  return (line) => {
    stdout.write(`${line}\n`);
    if (engine === "compiled" || stdout.isClosed) flushOrLeave();
  };
}
