import type { Program } from "../storage/program.js";
import arithmetic from "./arithmetic.egg";
import arrays from "./arrays.egg";
import closures from "./closures.egg";
import countdown from "./countdown.egg";
import evaluator from "./evaluator.egg";
import firstPrint from "./first-print.egg";
import fractal from "./fractal.egg";
import primes from "./primes.egg";
import recursion from "./recursion.egg";
import sorting from "./sorting.egg";
import speed from "./speed.egg";
import welcome from "./welcome.egg";

/** In the order in which to meet them. */
export const examples = {
  welcome: { source: welcome, extras: false },
  firstPrint: { source: firstPrint, extras: false },
  arithmetic: { source: arithmetic, extras: false },
  countdown: { source: countdown, extras: false },
  recursion: { source: recursion, extras: false },
  closures: { source: closures, extras: false },
  arrays: { source: arrays, extras: false },
  sorting: { source: sorting, extras: false },
  fractal: { source: fractal, extras: false },
  evaluator: { source: evaluator, extras: false },
  speed: { source: speed, extras: false },
  primes: { source: primes, extras: true },
} satisfies Record<string, Program>;

export type ExampleName = keyof typeof examples;
