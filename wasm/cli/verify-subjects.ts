/** The two kinds of interpreter that `egg verify` takes: a JavaScript file, and a command. */

import { fork, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import type { Reply } from "../verify/javascript/protocol.js";
import type { StartSandbox } from "../verify/javascript/supervisor.js";
import { type Ending, linesOf } from "../verify/outcome.js";
import { type Subject, TimeLimit } from "../verify/subject.js";
import { atExit, ownGroup, stop, watch } from "./children.js";
import { fileProblem } from "./source.js";

/** Enough for a slow virtual machine to start, or for a compiler to run first. */
const COMMAND_MILLISECONDS = 10_000;
const MAX_OUTPUT = 100_000;
const HEAP_MEGABYTES = 512;

export const startProcess: StartSandbox = (receive) => {
  const child = fork(fileURLToPath(new URL("verify-process.js", import.meta.url)), {
    ...ownGroup,
    execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`],
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
  });
  watch(child)
    .on("message", (reply) => receive(reply as Reply))
    .on("error", () => receive("crash"))
    .on("exit", () => receive("crash"));
  return { send: (request) => child.send(request), stop: () => stop(child) };
};

function collect(stream: NodeJS.ReadableStream): () => string[] {
  let text = "";
  stream.setEncoding("utf8").on("data", (piece) => {
    if (text.length < MAX_OUTPUT) text += piece;
  });
  return () => linesOf(stripVTControlCharacters(text));
}

export function commandSubject([command = "", ...args]: string[]): Subject {
  const folder = mkdtempSync(join(tmpdir(), "egg-verify-"));
  atExit(() => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, "program.egg");
  const limit = new TimeLimit(COMMAND_MILLISECONDS);

  return {
    ways: ["run"],
    isCommand: true,
    showsValues: false,
    async attempt(_way, [program = ""]) {
      writeFileSync(file, program);
      const child = watch(
        spawn(command, [...args, file], { ...ownGroup, stdio: ["ignore", "pipe", "pipe"] }),
      );
      const [printed, complaints] = [collect(child.stdout), collect(child.stderr)];
      const status = await limit.race(
        new Promise((resolve, reject) => {
          child.on("close", resolve).on("error", (error) => reject(fileProblem(command, error)));
        }),
      );
      stop(child);
      const lines = complaints().filter((line) => line.trim());
      const message = lines.findLast((line) => /^\S*(error|exception)\b/i.test(line)) ?? lines[0];
      let ending: Ending = { kind: "failed", message: message?.slice(0, 200) };
      if (status === 0) ending = { kind: "finished" };
      if (status === "timeout") ending = { kind: "timeout" };
      return { printed: printed(), ending };
    },
  };
}
