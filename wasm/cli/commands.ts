import type { Egg, Tree } from "../index.js";
import { reportDiagnostic } from "./report.js";
import type { Request } from "./request.js";
import type { Source } from "./source.js";
import { linePrinter, SLICE_MILLISECONDS, stdout } from "./streams.js";

/** Says whether the program is in order, or throws its EggError. */
type Command = (egg: Egg, source: Source, request: Request) => boolean;

const run: Command = (egg, { text }, { options }) => {
  const print = linePrinter(options.engine);
  if (options.engine === "compiled") {
    egg.run(text, { ...options, print });
    return true;
  }
  const job = egg.session({ ...options, print }).start(text);
  while (!job.advance(SLICE_MILLISECONDS)) stdout.flush();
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

export const commands: Record<Request["command"], Command> = {
  run,
  parse: (egg, { text }, { options, positions }) =>
    show(`${toJson(egg.parse(text, { ...options, positions }))}\n`),
  format: (egg, { text }, { options }) => show(egg.format(text, options)),
  compile: (egg, { text }, { options }) => show(egg.compile(text, options)),
  check(egg, source, { options }) {
    const diagnostics = egg.check(source.text, options);
    for (const diagnostic of diagnostics) reportDiagnostic(diagnostic, source);
    return diagnostics.every(({ severity }) => severity !== "error");
  },
};
