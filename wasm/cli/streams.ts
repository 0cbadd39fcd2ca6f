/** Output that blocks. A program prints from inside a synchronous run, where Node's streams queue. */

import { writeSync } from "node:fs";
import { isatty } from "node:tty";

const BUFFERED_UNITS = 64 * 1024;
const pause = new Int32Array(new SharedArrayBuffer(4));

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "ECONNRESET") process.exit(0);
      if (code !== "EAGAIN") {
        console.error(`egg: cannot write: ${message}`);
        process.exit(1);
      }
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

let pending = "";

function hasColour(descriptor: number): boolean {
  return isatty(descriptor) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export const stdout = {
  hasColour: hasColour(1),
  write(text: string): void {
    pending += text;
    if (pending.length > BUFFERED_UNITS) stdout.flush();
  },
  writeJson(data: unknown): void {
    stdout.write(`${JSON.stringify(data, null, 2)}\n`);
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

/** Compiled code never pauses, so its lines cannot wait for a pause to be flushed. */
export function linePrinter(engine: string | undefined): (line: string) => void {
  return (line) => {
    stdout.write(`${line}\n`);
    if (engine === "compiled") stdout.flush();
  };
}
