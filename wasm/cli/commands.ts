import type { Egg, Tree } from "../index.js";
import { check } from "./check.js";
import { printable } from "./report.js";
import type { Request } from "./request.js";
import { runSetup, withSetup, withSetupNames } from "./setup.js";
import type { SourceFile } from "./source.js";
import { flushOrLeave, linePrinter, SLICE_MILLISECONDS, stdout } from "./streams.js";
import { rewriteSource } from "./write.js";

/** Says whether the program is in order, or throws its EggError. */
type Command = (egg: Egg, source: SourceFile, request: Request, found: object[]) => boolean;

const run: Command = (egg, file, request) => {
  const options = { ...request.options, print: linePrinter(request.options.engine) };
  // A session's code must allow for later inputs, and so is slower.
  if (options.engine === "compiled" && file.cell.setup.length === 0) {
    egg.run(file.text, options);
    return true;
  }
  const job = runSetup(egg, file, options).session.start(file.text);
  while (!job.advance(SLICE_MILLISECONDS)) flushOrLeave();
  return true;
};

function toJson(tree: Tree): string {
  try {
    return JSON.stringify(tree, null, 2);
  } catch {
    // Indentation makes a deep tree too long for a string.
    return JSON.stringify(tree);
  }
}

function show(text: string): true {
  stdout.write(text);
  return true;
}

const format: Command = (egg, source, { options, write, check }) => {
  const text = egg.format(source.text, options);
  if (!write && !check) return show(text);
  if (text === source.text) return true;
  if (write) rewriteSource(source, text);
  stdout.write(`${printable(source.name)}: ${write ? "formatted" : "not formatted"}\n`);
  return write;
};

/** The commands that take Egg programs. */
export const commands = {
  run,
  parse: (egg, { text }, { options, positions }) =>
    show(`${toJson(egg.parse(text, { ...options, positions }))}\n`),
  format,
  compile: (egg, file, { options }) =>
    show(egg.compile(withSetup(egg, file, options).text, options)),
  check: (egg, file, request, found) =>
    check(egg, file, { ...request, options: withSetupNames(egg, file, request.options) }, found),
} satisfies Record<string, Command>;
