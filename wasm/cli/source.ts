import { createReadStream } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { decodeSource } from "../index.js";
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
}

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
  return new UsageError(`${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

export async function readSource(file: string, locale: string | undefined): Promise<SourceFile> {
  const isStandardInput = file === "-";
  const name = isStandardInput ? "<stdin>" : file;
  try {
    const bytes = await readBytes(file);
    const { text, notice } = decodeSource(bytes, locale);
    if (notice) stderr.write(`${name}: ${notice}\n`);
    return { name, text, offset: 0, bytes, isStandardInput };
  } catch (error) {
    throw fileProblem(name, error);
  }
}
