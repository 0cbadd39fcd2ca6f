/** The panes that a reader can look at, and which of them fit the room there is. */

import type { Locale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import type { StepMode } from "../panes/stepper/course.js";

/**
 * In the order of their tabs, each with the box that it is drawn in. A new pane is a line here, a
 * name in each language's `workbench.panes`, and its making in views.ts.
 */
const panes = {
  editor: "editor",
  scopes: "scopes",
  tree: "views",
  console: "console",
  bytecode: "views",
  javascript: "views",
} as const;

export type PaneName = keyof typeof panes;

/** The panes that always take turns, in one box. */
export type ViewName = {
  [Name in PaneName]: (typeof panes)[Name] extends "views" ? Name : never;
}[PaneName];

export const paneNames = Object.keys(panes) as PaneName[];

/** The parser has no scopes, so their pane shows its calls, and takes its name. */
export function paneLabels(locale: Locale, mode: StepMode | undefined): Record<PaneName, string> {
  const { workbench, stepper } = pageText(locale);
  return mode === "parse" ? { ...workbench.panes, scopes: stepper.modes.parse } : workbench.panes;
}

const isView = (name: PaneName): name is ViewName => panes[name] === "views";

/** Every box; the code and one other, beside it or below it; or just one. */
export type Arrangement = "all" | "beside" | "below" | "single";

/** In pixels: what a shell has, and what its drawings need. */
export interface Room {
  width: number;
  height: number;
  needs: { width: number; height: number; widthOfTwoColumns: number };
}

export interface Arranged {
  arrangement: Arrangement;
  /** The panes that share one place, and so take turns in it. */
  tabs: PaneName[];
  /** The one whose turn it is, and its box. */
  tab: PaneName;
  box: (typeof panes)[PaneName];
  /** What the views' box holds, if the shell offers any view. */
  view: ViewName | undefined;
}

/** Remembers what the reader wants to see, and decides what they get. The shell's CSS draws that. */
export class Arranger {
  /** One pane has all the room. */
  isMaximised = false;
  #isStepping = false;
  /** The latest to be asked for comes first. */
  #wanted = paneNames;
  #watchedWhileStepping: PaneName = "scopes";

  /** Something is happening in this pane. */
  show(name: PaneName): void {
    this.#wanted = [name, ...this.#wanted.filter((other) => other !== name)];
  }

  /** The reader has asked for this pane. */
  choose(name: PaneName): void {
    if (this.#isStepping && name !== "editor") this.watch(name);
    this.show(name);
  }

  /** Stepping is to show this pane with the code, where there is room for only one. */
  watch(name: PaneName): void {
    this.#watchedWhileStepping = name;
  }

  setStepping(isStepping: boolean): void {
    // A maximised tree is there to be watched.
    const isWatchingTree = this.isMaximised && this.#wanted[0] === "tree";
    this.#isStepping = isStepping;
    if (isStepping) this.show(this.#watchedWhileStepping);
    this.show(isWatchingTree ? "tree" : "editor");
  }

  arrange(room: Room, offered = paneNames): Arranged {
    const arrangement = this.#arrangementFor(room);
    const tabs = offered.filter((name) => {
      if (arrangement === "all") return isView(name);
      if (name === "editor")
        return arrangement === "single" || (arrangement === "below" && !this.#isStepping);
      return name !== "scopes" || this.#isStepping;
    });
    const tab = this.#wanted.find((name) => tabs.includes(name)) ?? "editor";
    const view = this.#wanted.filter(isView).find((name) => offered.includes(name));
    return { arrangement, tabs, tab, box: panes[tab], view };
  }

  #arrangementFor({ width, height, needs }: Room): Arrangement {
    const isLow = height < needs.height;
    if (this.isMaximised) return "single";
    if (!isLow && width >= needs.width) return "all";
    if (isLow && width >= needs.widthOfTwoColumns) return "beside";
    // Steps and results speak of the code, so that stays in view with them.
    return this.#isStepping || this.#wanted[0] === "console" ? "below" : "single";
  }
}
