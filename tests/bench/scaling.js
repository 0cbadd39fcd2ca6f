// What should be linear: ten times the work, against the time and the memory that it takes.
// SHAPES="pairs queue" keeps the shapes whose names start so, and MODES="trace file" those modes.
//
// Each shape and mode has a process of its own, so that its peak memory is its own, and a cliff can
// be cut short. The size doubles until it takes long enough to measure, and is then taken ten times.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { egg } from "../support/egg.js";
import { shapes } from "./shapes.js";
import { ms, printTable, times } from "./timing.js";

const ENOUGH_MS = 20;
const SMALLEST = 100;
const LARGEST = 409_600;
/** Ten times more would overflow JavaScript's stack, or take minutes. */
const LARGEST_OF = {
  "definitions-of-values": 6400,
  "wide-call": 6400,
  locals: 6400,
  "text-read-back": 6400,
};
const PATIENCE_MS = 30_000;
/** A run would end at the first failure. */
const ONLY_IN_SESSIONS = ["inputs-that-fail"];
/** Less growth than this can hide under the peak that compiling the wasm has left. */
const LEAST_MEGABYTES = 32;
/**
 * No compiler or collector works in the background, and wasm is optimised from its first call. The
 * young heap is small, or else only the larger size would outgrow it, and pay for collecting.
 */
const STEADY_FLAGS = [
  "--expose-gc",
  "--single-threaded",
  "--no-liftoff",
  "--wasm-lazy-compilation",
  "--max-semi-space-size=1",
];

const options = { extras: true, print() {} };
const limits = { memory: 2 ** 30 };
const optionsOf = (engine) =>
  engine === "compiled" ? { ...options, engine } : { ...options, limits };
const whole = (inputs) => `do(${inputs.join(",\n")})`;
const run = (engine) => (inputs) => egg.run(whole(inputs), optionsOf(engine));
const session = (engine) => (inputs) => {
  const opened = egg.session(optionsOf(engine));
  for (const input of inputs) {
    const job = opened.start(input);
    try {
      job.advance(Infinity);
      job.show(100);
    } catch (error) {
      if (!input.startsWith("missing")) throw error;
    }
  }
  opened.dispose();
};

const modes = {
  run: run("interpreter"),
  session: session("interpreter"),
  trace(inputs) {
    const trace = egg.trace(whole(inputs), { ...options, limits: { ...limits, steps: 1e9 } });
    if (trace.error) throw trace.error;
    trace.at(trace.length >> 1);
    trace.dispose();
  },
  "compiled-run": run("compiled"),
  "compiled-session": session("compiled"),
  file: (inputs) => new Function("console", egg.compile(whole(inputs), options))({ log() {} }),
};

const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/**
 * The processor's time, which other work on the machine hardly changes. The system's share is left
 * out: it goes on fresh pages, and only the smaller size is given its old instance back.
 */
function cost(action) {
  // Or else the peak would include what the last round has left.
  globalThis.gc();
  const start = process.cpuUsage();
  action();
  return process.cpuUsage(start).user / 1000;
}

function measureHere(shape, mode) {
  const best = (size) => {
    const inputs = shapes[shape](size);
    const once = () => cost(() => modes[mode](inputs));
    const first = once();
    return first > 1000 ? first : Math.min(first, once(), once());
  };
  best(SMALLEST);
  const idle = peakMegabytes();
  const at = (size) => ({ size, time: best(size), memory: peakMegabytes() - idle });
  let small = at(SMALLEST);
  while (small.time < ENOUGH_MS && small.size < (LARGEST_OF[shape] ?? LARGEST))
    small = at(2 * small.size);
  return [small, at(10 * small.size)];
}

/** The cells of a row. */
function measureApart(shape, mode) {
  const flags = [...STEADY_FLAGS, fileURLToPath(import.meta.url), shape, mode];
  const child = spawnSync(process.execPath, flags, { encoding: "utf8", timeout: PATIENCE_MS });
  const failed = (reason) => ["", "", "", "", "", reason];
  if (child.error) return failed(`over ${PATIENCE_MS / 1000} s`);
  if (child.status !== 0) return failed(child.stderr.match(/^\w*Error.{0,40}/m)?.[0] ?? "crashed");
  const [small, large] = JSON.parse(child.stdout);
  const time = large.time / small.time;
  const memory = Math.max(large.memory, LEAST_MEGABYTES) / Math.max(small.memory, LEAST_MEGABYTES);
  const verdict = Math.max(time, memory) > 25 ? "cliff" : "";
  const megabytes = `${large.memory.toFixed(0)} MB`;
  return [String(large.size), ms(large.time), times(time), megabytes, times(memory), verdict];
}

function chosen(table, variable, matches) {
  const names = Object.keys(table);
  const wanted = process.env[variable]?.split(/\s+/).filter(Boolean) ?? [];
  const unknown = wanted.find((word) => !names.some((name) => matches(name, word)));
  if (unknown) throw new Error(`${variable} has "${unknown}". There are: ${names.join(", ")}.`);
  return names.filter((name) => !wanted.length || wanted.some((word) => matches(name, word)));
}

export function measure() {
  const names = chosen(shapes, "SHAPES", (name, word) => name.startsWith(word));
  for (const mode of chosen(modes, "MODES", (name, word) => name === word)) {
    const suits = (shape) => mode.endsWith("session") || !ONLY_IN_SESSIONS.includes(shape);
    const rows = names.filter(suits).map((shape) => [shape, ...measureApart(shape, mode)]);
    const head = ["shape", "size", "time", "÷ a tenth", "memory", "÷ a tenth", "fault"];
    printTable(`Ten times the work: ${mode}`, head, rows);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(JSON.stringify(measureHere(process.argv[2], process.argv[3])));
