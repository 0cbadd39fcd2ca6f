import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "node:test";
import { CLI, cwd, file } from "../cli/support.js";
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

test("Ctrl-C leaves no endless interpreter running", async (t) => {
  // Its connection closes only when its process has gone.
  const server = createServer().listen(0, "127.0.0.1");
  t.after(() => server.close());
  await once(server, "listening");
  const endless = `require("node:net").connect(${server.address().port}, "127.0.0.1", () => { for (;;); });`;
  const name = file("endless.cjs", `${endless} function parse() { return new Promise(() => {}); }`);
  for (const args of [[name], ["--", process.execPath, name]]) {
    const child = spawn(process.execPath, [CLI, "verify", ...args], { cwd });
    const [socket] = await once(server, "connection");
    const ends = Promise.all([once(child, "exit"), once(socket.resume(), "close")]);
    child.kill("SIGINT");
    assert.deepEqual((await ends)[0], [null, "SIGINT"]);
  }
});
