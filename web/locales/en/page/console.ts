import { durationIn } from "../../../../wasm/locales/formats.js";

export const consoleText = {
  label: "Console",
  empty: "Press Run to see what it prints.",
  nothingYet: "Nothing printed so far.",
  running: "Running…",
  prompt: "Expression to evaluate",
  promptHint: "Try an expression in the last run’s scope",
  value: "Value:",
  duration: durationIn("en"),
  dropped: (count: number) =>
    count === 1
      ? "1 earlier line was dropped."
      : `${count.toLocaleString("en")} earlier lines were dropped.`,
  printed: (count: number, last: string) =>
    `${count.toLocaleString("en")} lines were printed. The last is: ${last}`,
  emptyLine: "Empty line",
  notes: {
    printedNothing: "The program printed nothing. To show a value, use `print(…)`.",
    stopped: "Stopped.",
    sessionLost: "The bindings of the last run are gone. Run the program to get them back.",
  },
  callStack: "Call stack",
  inCall: "in",
  aFunction: "a function",
  times: (count: number) => `(${count.toLocaleString("en")} times)`,
  moreCalls: "More calls",
  unlistedCalls: (count: number) => `and ${count.toLocaleString("en")} more`,
  failed: "Egg could not run this. The fault is not in your program, and your text is intact.",
  notDownloaded: "A part of the page could not be downloaded.",
  retry: "Retry",
};

export type ConsoleText = typeof consoleText;
