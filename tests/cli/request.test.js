import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { cwd } from "./support.js";

const outfile = join(cwd, "request.mjs");
const entryPoints = ["wasm/cli/request.ts"];
await build({ entryPoints, outfile, bundle: true, platform: "node", format: "esm" });
const { readRequest } = await import(pathToFileURL(outfile));

test("--cases takes the files up to the next flag, or --", () => {
  for (const [line, files, cases, isCommand] of [
    ["a.js b.js --cases c.egg d.md", ["a.js", "b.js"], ["c.egg", "d.md"], false],
    ["--cases c.egg --json a.js --cases=d.md e.md", ["a.js"], ["c.egg", "d.md", "e.md"], false],
    ["--cases c.egg -- python --cases a.py", ["python", "--cases", "a.py"], ["c.egg"], true],
    ["a.js -- b.js", ["a.js", "b.js"], [], false],
  ]) {
    const request = readRequest(["verify", ...line.split(" ")]);
    assert.deepEqual([request.files, request.cases, request.isCommand], [files, cases, isCommand]);
  }
});
