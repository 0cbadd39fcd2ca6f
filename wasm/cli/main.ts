/** The `egg` command. */

import { readFileSync } from "node:fs";
import { type Egg, loadEgg, type Options } from "../index.js";
import { commands } from "./commands.js";
import { HELP } from "./help.js";
import { repl } from "./repl.js";
import { printable, reportFailure } from "./report.js";
import { type Request, readRequest, UsageError } from "./request.js";
import { setupOf } from "./setup.js";
import { copySite, serveSite } from "./site.js";
import { readSource, type Source } from "./source.js";
import { hasWriteFailed, ReaderLeft, stderr, stdout } from "./streams.js";
import { verifyInterpreter } from "./verify.js";

const Exit = { success: 0, programError: 1, wrongUse: 2 };

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

const exitFor = (isInOrder: boolean) => (isInOrder ? Exit.success : Exit.programError);

function reportWrongUse(error: unknown): number {
  if (!(error instanceof UsageError)) throw error;
  stderr.write(`egg: ${error.message.split("\n").map(printable).join("\n")}\n`);
  return Exit.wrongUse;
}

/** Its prose would be taken for a broken program, and `--fix` would set about mending it. */
async function refuseLesson(egg: Egg, { name, text }: Source, options: Options): Promise<void> {
  if (!/```|~~~/.test(text)) return;
  const { isMarkdownName, readFences } = await import("../library/cells/markdown.js");
  if (!isMarkdownName(name) || readFences(text, name).length === 0) return;
  if (!egg.traceParse(text, options).error) return;
  throw new UsageError(`${printable(name)}: this is Markdown; egg test tests its cells`);
}

/** A file that fails does not keep the others from their turn. */
async function eachFile(egg: Egg, command: keyof typeof commands, request: Request) {
  const found: object[] = [];
  async function handle(file: string): Promise<number> {
    const source = await readSource(file, request.options.locale);
    const extras = request.options.extras || source.cell.options.extras;
    const options = { ...request.options, extras };
    if (command !== "test") await refuseLesson(egg, source, options);
    try {
      return exitFor(await commands[command](egg, source, { ...request, options }, found));
    } catch (error) {
      if (error instanceof ReaderLeft) return Exit.success;
      reportFailure(error, [source, ...setupOf(source)]);
      return Exit.programError;
    }
  }
  let exit = Exit.success;
  for (const file of request.files) exit = Math.max(exit, await handle(file).catch(reportWrongUse));
  if (request.json) stdout.writeJson(found);
  return exit;
}

async function main(args: string[]): Promise<number> {
  const request = readRequest(args);
  const { command, files } = request;
  if (request.help) stdout.write(HELP);
  else if (request.version) stdout.write(`${version()}\n`);
  else if (command === "serve") await serveSite(request.port);
  else if (command === "site") copySite(files[0] as string);
  else {
    const egg = await loadEgg();
    if (command === "verify") return exitFor(await verifyInterpreter(egg, request));
    if (files.length === 0) return exitFor(await repl(egg, request.options));
    if (command !== "grade") return eachFile(egg, command, request);
    await (await import("./grade.js")).gradeAnswers(egg, request);
  }
  return Exit.success;
}

const exit = await main(process.argv.slice(2)).catch(reportWrongUse);
stdout.flush();
process.exitCode = hasWriteFailed() ? Exit.wrongUse : exit;
