/** The `egg` command. */

import { readFileSync } from "node:fs";
import { loadEgg } from "../index.js";
import { commands } from "./commands.js";
import { repl } from "./repl.js";
import { reportFailure } from "./report.js";
import { HELP, readRequest, UsageError } from "./request.js";
import { readSource } from "./source.js";
import { stderr, stdout } from "./streams.js";

const Exit = { success: 0, programError: 1, wrongUse: 2 };

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

async function main(args: string[]): Promise<number> {
  const request = readRequest(args);
  if (request.help || request.version) {
    stdout.write(request.help ? HELP : `${version()}\n`);
    return Exit.success;
  }
  const egg = await loadEgg();
  if (request.files.length === 0) {
    return (await repl(egg, request.options)) ? Exit.success : Exit.programError;
  }
  let exit = Exit.success;
  for (const file of request.files) {
    const source = await readSource(file, request.options.locale);
    try {
      if (!commands[request.command](egg, source, request)) exit = Exit.programError;
    } catch (error) {
      reportFailure(error, [source]);
      exit = Exit.programError;
    }
  }
  return exit;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  stderr.write(`egg: ${error.message}\n`);
  process.exitCode = Exit.wrongUse;
}
stdout.flush();
