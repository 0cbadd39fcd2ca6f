/** What the stepper can be told to do, with the icon and the key of each. */

import { isShortcut } from "../../shared/dom/shortcuts.js";
import type { Move } from "./course.js";

export type Command = Move | "play" | "close";

interface Control {
  icon: string;
  /** As `aria-keyshortcuts` names it, and as the tooltip shows it. */
  key: string;
  sign?: string;
}

export const controls: Record<Command, Control> = {
  first: { icon: "M6 5v14M18 6l-7 6 7 6", key: "Home" },
  back: { icon: "M19 12H5M11 6l-6 6 6 6", key: "ArrowLeft", sign: "←" },
  forward: { icon: "M5 12h14M13 6l6 6-6 6", key: "ArrowRight", sign: "→" },
  last: { icon: "M18 5v14M6 6l7 6-7 6", key: "End" },
  over: { icon: "M3 14a9 9 0 0 1 17-2M21 6v6.5h-6.5M11 18a1 1 0 1 0 2 0 1 1 0 1 0-2 0", key: "O" },
  out: { icon: "M12 15V3M7 8l5-5 5 5M11 20a1 1 0 1 0 2 0 1 1 0 1 0-2 0", key: "U" },
  toCursor: { icon: "M2 12h11M9 8l4 4-4 4M19 5v14M16 4h6M16 20h6", key: "C" },
  previousBreakpoint: {
    icon: "M22 12H11M15 8l-4 4 4 4M2 12a2 2 0 1 0 4 0 2 2 0 1 0-4 0M4 12h0",
    key: "Shift+B",
  },
  nextBreakpoint: {
    icon: "M2 12h11M9 8l4 4-4 4M18 12a2 2 0 1 0 4 0 2 2 0 1 0-4 0M20 12h0",
    key: "B",
  },
  play: { icon: "M7 4l13 8-13 8z", key: "P" },
  close: { icon: "M6 6l12 12M18 6L6 18", key: "Escape", sign: "Esc" },
};

export const commands = Object.keys(controls) as Command[];

export function commandForKey(event: KeyboardEvent): Command | undefined {
  return commands.find((command) => isShortcut(event, controls[command].key));
}
