import type { Egg, Tree } from "../index.js";
import { check } from "./check.js";
import { printable } from "./report.js";
import type { Request } from "./request.js";
import { runSetup, withSetup, withSetupNames } from "./setup.js";
import type { SourceFile } from "./source.js";
import { flushOrLeave, linePrinter, SLICE_MILLISECONDS, stdout } from "./streams.js";
import { trace } from "./trace.js";
import { rewriteSource } from "./write.js";

/** Says whether the program is in order, or throws its EggError. */
type Command = (
  egg: Egg,
  source: SourceFile,
  request: Request,
  found: object[],
) => boolean | Promise<boolean>;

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

/** A file's own `#| tree` and `#| theme` count too. */
const tree: Command = (egg, { text, cell }, { options, drawing }) => {
  const { tree: words = [], theme } = cell.options;
  return show(
    egg.drawTree(text, {
      ...options,
      format: drawing.format,
      literal: drawing.literal || words.includes("literal"),
      topDown: drawing.topDown || words.includes("top-down"),
      theme: drawing.theme ?? (theme === "dark" ? theme : "light"),
    }),
  );
};

/** The commands that take Egg programs. */
export const commands = {
  run,
  parse: (egg, { text }, { options, positions }) =>
    show(`${toJson(egg.parse(text, { ...options, positions }))}\n`),
  format,
  compile: (egg, file, { options }) => show(egg.compile(withSetup(egg, file, options), options)),
  check(egg, file, request, found) {
    const options = withSetupNames(egg, file, request.options);
    return check(egg, file, { ...request, options }, found);
  },
  tree,
  trace,
  test: async (...args) => (await import("./test.js")).testLesson(...args),
} satisfies Record<string, Command>;
