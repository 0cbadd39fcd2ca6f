/** `egg serve` and `egg site`: the playground that the package carries. */

import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { serveFolder } from "./file-server.js";
import { printable } from "./report.js";
import { UsageError } from "./request.js";
import { fileProblem } from "./source.js";
import { stdout } from "./streams.js";
import { writeWhole } from "./write.js";

const site = fileURLToPath(new URL("../site/", import.meta.url));

/** Lists what was copied, which is how a later copy tells our files from the author's. */
const RECORD = ".egg-site.json";
const RECORD_VERSION = 1;
const SHOWN_CLASHES = 5;

/** For each path, the digests of the contents that are ours. */
type Copied = Record<string, string[]>;

export async function serveSite(port: string | undefined): Promise<void> {
  await serveFolder(site, port).catch((error) => {
    throw new UsageError(error.message);
  });
}

const digestOf = (path: string) => createHash("sha256").update(readFileSync(path)).digest("hex");
const find = (path: string) => lstatSync(path, { throwIfNoEntry: false });

function filesIn(folder: string, prefix = ""): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(folder, `${prefix}${entry.name}/`) : prefix + entry.name,
  );
}

function readRecord(folder: string): Copied {
  try {
    const { version, files } = JSON.parse(readFileSync(join(folder, RECORD), "utf8"));
    const isSound = ([path, digests]: [string, unknown]) =>
      Array.isArray(digests) && !path.split(/[\\/]/).includes("..");
    if (version === RECORD_VERSION) {
      return Object.fromEntries(Object.entries<string[]>(files).filter(isSound));
    }
  } catch {
    // Without a record, only what equals today's files counts as ours.
  }
  return {};
}

function writeRecord(folder: string, files: Copied): void {
  const text = JSON.stringify({ version: RECORD_VERSION, files }, null, 2);
  writeWhole(join(folder, RECORD), Buffer.from(`${text}\n`));
}

function copyInto(folder: string): number {
  const paths = filesIn(site).filter((path) => path !== RECORD);
  const current: Copied = Object.fromEntries(paths.map((it) => [it, [digestOf(join(site, it))]]));
  const known = readRecord(folder);
  for (const path of paths) known[path] = [...(known[path] ?? []), ...(current[path] ?? [])];
  const isOurs = (path: string) =>
    find(join(folder, path))?.isFile() && known[path]?.includes(digestOf(join(folder, path)));

  const clashes = paths.filter((path) => find(join(folder, path)) && !isOurs(path));
  if (clashes.length > 0) {
    const more = clashes.length > SHOWN_CLASHES ? ", …" : "";
    throw new Error(
      `nothing was copied, since that would replace your ${clashes.slice(0, SHOWN_CLASHES).join(", ")}${more}\n` +
        `Give the playground a folder of its own: egg site ${join(folder, "egg")}`,
    );
  }

  mkdirSync(folder, { recursive: true });
  // Old and new both count as ours until the end, so that an interrupted copy can be run again.
  writeRecord(folder, known);
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeWhole(join(folder, path), readFileSync(join(site, path)));
  }
  for (const path of Object.keys(known)) {
    if (!current[path] && isOurs(path)) rmSync(join(folder, path));
  }
  writeRecord(folder, current);
  return paths.length;
}

export function copySite(folder: string): void {
  try {
    stdout.write(`Copied the playground (${copyInto(folder)} files) to ${printable(folder)}\n`);
  } catch (error) {
    throw fileProblem(folder, error);
  }
}
