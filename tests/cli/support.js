import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after } from "node:test";

export const CLI = resolve("dist/lib/cli.js");
/** A folder of the test file's own, in which `egg` runs. */
export const cwd = mkdtempSync(join(tmpdir(), "egg-cli-"));
after(() => rmSync(cwd, { recursive: true }));

export function egg(args, input = "") {
  const options = { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

export function file(name, contents) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), contents);
  return name;
}

export function read(name, encoding) {
  return readFileSync(join(cwd, name), encoding);
}
