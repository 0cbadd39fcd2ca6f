import assert from "node:assert/strict";
import { test } from "node:test";
import { file } from "../cli/support.js";
import { assertPasses, report } from "./support.js";
import { asCommand, edited, faults, script } from "./variants.js";

test("a command is judged by what it prints and whether it fails", () => {
  const command = (source, ...flags) =>
    report(...flags, "--", process.execPath, file("command.cjs", asCommand(source)));
  assertPasses(command(script));
  const faulty = edited(script, ...faults.parsing["commas may be left out"]);
  assert.equal(command(faulty, "--through", "parsing").failure.program, "print(1 2)");
  for (const constant of ["true", "false"]) assert.deepEqual(report("--", constant).passing, []);
});
