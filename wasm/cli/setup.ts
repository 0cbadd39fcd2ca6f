/** A file's `#| setup`, for the commands that take a program as a whole. */

import type { Egg, Options } from "../index.js";
import { unattendedSeconds } from "../library/cells/grader.js";
import { valueLineOf } from "../library/cells/header.js";
import { joinPrograms } from "../library/cells/joined-program.js";
import type { Source, SourceFile } from "./source.js";

/** Each setup as a source of its own, with its spans after the file's and its lines where they are. */
export function setupOf({ name, text, cell }: SourceFile): Source[] {
  let offset = text.length + 1;
  return cell.lines
    .filter((option) => option.name === "setup")
    .map((option) => {
      const above = "\n".repeat(valueLineOf(option, cell.header) - 1);
      const source = { name, text: above + option.value, offset };
      offset += source.text.length + 1;
      return source;
    });
}

/** So that the checker takes what the setup defines for bound. */
export function withSetupNames(egg: Egg, { cell }: SourceFile, options: Options): Options {
  const names = cell.setup
    .flatMap((setup) => egg.namesAt(`${setup}\n`, setup.length + 1, options))
    .filter(({ kind }) => kind === "binding");
  return { ...options, bindings: Object.fromEntries(names.map(({ name }) => [name, undefined])) };
}

/** Runs the setup in silence. Gives the session that it leaves, and whether it tried to print. */
export function runSetup(egg: Egg, file: SourceFile, options: Options) {
  const session = egg.session(options);
  let hasPrinted = false;
  const onLine = () => {
    hasPrinted = true;
  };
  for (const { text, offset } of setupOf(file)) {
    session.start(text, { offset, onLine }).advance(Infinity);
  }
  return { session, hasPrinted };
}

/** Puts each word for `print` behind a switch, which is off while these programs run. */
function silenced(egg: Egg, programs: string[]): string[] {
  const switches = egg
    .namesAt("", 0)
    .filter(({ meaning }) => meaning === "print")
    .map(({ name }) => `set(${name}, fun(loud, fun(x, if(setup-done, loud(x), x)))(${name}))`);
  return ["define(setup-done, false)", ...switches, ...programs, "define(setup-done, true)"];
}

/** The setup and the file as one program. */
export function withSetup(egg: Egg, file: SourceFile, options: Options): string {
  const { setup } = file.cell;
  if (setup.length === 0) return file.text;
  // Each alone first, so that an error has its own place.
  const limits = { time: unattendedSeconds * 1000 };
  const { session, hasPrinted } = runSetup(egg, file, {
    ...options,
    engine: "interpreter",
    limits,
  });
  session.dispose();
  egg.parse(file.text, options);
  const programs = [...(hasPrinted ? silenced(egg, setup) : setup), file.text];
  return joinPrograms(programs, Boolean(options.extras)).text;
}
