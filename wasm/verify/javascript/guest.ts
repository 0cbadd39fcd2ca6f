/** The side of the worker or process that holds a reader's code. */

import type { Outcome } from "../outcome.js";
import { Interpreter } from "./interpreter.js";
import { Loader, type Platform, Unloadable, type Watcher } from "./modules.js";
import { chapterNames } from "./names.js";
import { captureOutput, clearOutput, output, streamLines } from "./output.js";
import type { Loading, Mishap, Reply, Request } from "./protocol.js";
import { page } from "./stand-ins.js";

type Send = (reply: Reply) => void;

/** An exercise that was given alone lacks one of these. */
const chapterGlobals = [...Object.values(chapterNames).flat(), "specialForms"];

function lacksChapter(mishap: Mishap): boolean {
  if (mishap.kind !== "threw" || !mishap.error.isSlip) return false;
  return mishap.error.message.split(" ").some((word) => chapterGlobals.includes(word));
}

/** The first load runs the examples too, and finds those that need not run again. */
async function load(loader: Loader, interpreter: Interpreter, send: Send): Promise<Loading> {
  const mishaps: Mishap[] = [];
  let example: { id: string; callsRun: boolean } | undefined;
  // An example that has run a program, printed or thrown builds nothing.
  const leave = (hasThrown: boolean) => {
    if (example && (example.callsRun || output.all || hasThrown)) loader.skipped.add(example.id);
    clearOutput();
  };
  const watcher: Watcher = {
    enter(stage, { isExample, isPlain, callsRun }) {
      leave(false);
      example = isExample && isPlain ? { id: stage.id, callsRun } : undefined;
      send({ kind: "loading", stage });
    },
    forgive(mishap) {
      mishaps.push(mishap);
      leave(true);
    },
  };
  try {
    await loader.load(watcher);
    leave(false);
    await interpreter.learn();
  } catch (error) {
    if (!(error instanceof Unloadable)) throw error;
    const advice: Mishap[] = lacksChapter(error.mishap) ? [{ kind: "noChapter" }] : [];
    return { ways: [], mishaps: [...mishaps, ...advice, error.mishap], lessons: [] };
  }
  const { ways, lessons } = interpreter;
  if (ways.length === 0) mishaps.push({ kind: "noInterpreter" });
  if (page.uses > 0) lessons.unshift({ kind: "page" });
  if (loader.hasStrippedTypes) lessons.unshift({ kind: "types" });
  return { ways, mishaps, lessons };
}

/** Takes over the console and `process`, and gives what answers the checker's requests. */
export function host(
  platform: Platform,
  process: { stdout: object },
  send: Send,
): (request: Request) => Promise<void> {
  captureOutput(process.stdout);
  Object.assign(process, {
    exit(code = 0) {
      throw new Error(`process.exit(${code})`);
    },
  });
  let interpreter: Interpreter;
  send({ kind: "ready" });
  return async (request) => {
    if (request.kind === "load") {
      const loader = new Loader(request.files, platform, request.skipped);
      const announce = (id: string) => send({ kind: "loading", stage: { id, canSkip: true } });
      interpreter = new Interpreter(loader, announce);
      const loading = await load(loader, interpreter, send);
      send({ kind: "loaded", loading, skipped: [...loader.skipped] });
      return;
    }
    let endStream = () => {};
    const startStream = () => {
      endStream = streamLines((lines, dropped) => send({ kind: "lines", lines, dropped }));
    };
    const outcome = await interpreter
      .attempt(request.way, request.programs, request.isLive ? startStream : undefined)
      .catch((): Outcome => ({ printed: [], ending: { kind: "crash" } }));
    endStream();
    send({ kind: "outcome", outcome });
  };
}
