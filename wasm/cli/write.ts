/** Writing that an interruption cannot leave half done. */

import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { encodeLike } from "./encode.js";
import { fileProblem, type SourceFile } from "./source.js";

/** The bytes go to a new file beside `path`, which takes its place only once it is whole. */
export function writeWhole(path: string, bytes: Uint8Array, like?: fs.Stats): void {
  const draft = join(dirname(path), `.egg-${randomUUID()}.tmp`);
  const descriptor = fs.openSync(draft, "wx", like?.mode);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (like) takeRights(descriptor, like);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function takeRights(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only the superuser may give a file away.
  }
  fs.fchmodSync(descriptor, mode);
}

/** Through a symbolic link, it is the file behind it that changes. */
export function rewriteSource({ name, bytes }: SourceFile, text: string): void {
  try {
    const path = fs.realpathSync(name);
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if ((stats.mode & 0o222) === 0) throw new Error("it is read-only");
    fs.accessSync(path, fs.constants.W_OK);
    if (!fs.readFileSync(path).equals(bytes)) throw new Error("it has changed since it was read");
    writeWhole(path, encodeLike(bytes, text), stats);
  } catch (error) {
    throw fileProblem(`${name}: not changed`, error);
  }
}
