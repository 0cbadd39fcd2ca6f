import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { decodeSource, readCell } from "../index.js";
import { printable } from "./report.js";
import { UsageError } from "./request.js";
import { stderr } from "./streams.js";

export interface Source {
  name: string;
  text: string;
  /** Where its spans start, in a session of several inputs. */
  offset: number;
}

export interface SourceFile extends Source {
  bytes: Uint8Array;
  isStandardInput: boolean;
  /** What its `#|` lines say. */
  cell: ReturnType<typeof readCell>;
}

const STANDARD_INPUT = "<stdin>";
const LINE_FEED = 10;
/** No encoding makes a source within the limit longer than this. */
const MAX_BYTES = 64 * 1024 * 1024;

async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_BYTES)
      throw new Error("the file is far past the source limit of 16 Mi characters");
  }
  return Buffer.concat(chunks);
}

/** A failure of the system's, in its plain words. */
export function fileProblem(name: string, error: unknown): UsageError {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new UsageError(`${printable(name)}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

export async function readSource(file: string, locale: string | undefined): Promise<SourceFile> {
  const isStandardInput = file === "-";
  const name = isStandardInput ? STANDARD_INPUT : file;
  try {
    const bytes = await readBytes(file);
    const { text, notice } = decodeSource(bytes, locale);
    if (notice) stderr.write(`${printable(name)}: ${notice}\n`);
    return { name, text, offset: 0, bytes, isStandardInput, cell: readCell(text, { locale }) };
  } catch (error) {
    throw fileProblem(name, error);
  }
}

/** Standard input as text, in whole lines as they come. Nobody types UTF-16, so that can wait. */
export async function* pipedText(locale: string | undefined): AsyncGenerator<string> {
  let pending = Buffer.alloc(0);
  let isWide: boolean | undefined;
  let hasWarned = false;
  function decode(bytes: Buffer): string {
    if (!isWide && isUtf8(bytes)) return bytes.toString();
    try {
      const { text, notice } = decodeSource(bytes, locale);
      if (notice && !hasWarned) stderr.write(`${STANDARD_INPUT}: ${notice}\n`);
      hasWarned = true;
      return text;
    } catch (error) {
      throw fileProblem(STANDARD_INPUT, error);
    }
  }
  for await (const chunk of process.stdin) {
    pending = Buffer.concat([pending, chunk]);
    isWide ??= pending.subarray(0, 2).some((byte) => byte === 0 || byte === 0xff);
    const end = isWide ? 0 : pending.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) yield decode(pending.subarray(0, end));
    pending = pending.subarray(end);
  }
  if (pending.length > 0) yield decode(pending);
}
