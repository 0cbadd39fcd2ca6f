/** Child processes that may never end, and so must not outlive this one. */

import type { ChildProcess } from "node:child_process";

/** A process group of its own lets a child be stopped with all that it has started. */
export const ownGroup = { detached: process.platform !== "win32" };

const running = new Set<ChildProcess>();
const cleanUps: (() => void)[] = [];

export function stop(child: ChildProcess): void {
  if (!running.delete(child) || child.pid === undefined) return;
  try {
    process.kill(ownGroup.detached ? -child.pid : child.pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/** Also runs on Ctrl-C, and on the other signals that end a process. */
export function atExit(cleanUp: () => void): void {
  if (cleanUps.push(cleanUp) > 1) return;
  const cleanAll = () => {
    for (const each of cleanUps) each();
  };
  process.on("exit", cleanAll);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      cleanAll();
      process.kill(process.pid, signal);
    });
  }
}

const stopAll = () => running.forEach(stop);

export function watch<Child extends ChildProcess>(child: Child): Child {
  if (!cleanUps.includes(stopAll)) atExit(stopAll);
  running.add(child);
  return child;
}
