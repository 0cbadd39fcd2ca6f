/** Which panes are on show, and how. layout.css draws each arrangement. */

import type { ViewName } from "../../workbench/options.js";

export const paneNames = ["editor", "scopes", "tree", "console", "bytecode", "javascript"] as const;
export type PaneName = (typeof paneNames)[number];

export const viewNames: readonly ViewName[] = ["tree", "bytecode", "javascript"];

export type Screen = "wide" | "short" | "narrow";

/** Every pane; the code and one other, beside it or below it; or just one. */
export type Arrangement = "all" | "beside" | "below" | "single";

export interface Situation {
  screen: Screen;
  isStepping: boolean;
  isMaximised: boolean;
}

export function arrangementFor({ screen, isStepping, isMaximised }: Situation): Arrangement {
  if (isMaximised) return "single";
  if (screen === "narrow") return isStepping ? "below" : "single";
  return screen === "short" ? "beside" : "all";
}

/** The panes that share one place, and so take turns in it. */
export function tabsFor(situation: Situation): readonly PaneName[] {
  const arrangement = arrangementFor(situation);
  if (arrangement === "all") return viewNames;
  return paneNames.filter((name) => {
    if (name === "editor") return arrangement === "single";
    return name !== "scopes" || situation.isStepping;
  });
}
