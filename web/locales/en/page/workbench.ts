export const workbenchText = {
  run: "Run",
  stop: "Stop",
  step: "Step",
  format: "Format",
  panes: {
    editor: "Code",
    scopes: "Scopes",
    console: "Console",
    tree: "Tree",
    bytecode: "Bytecode",
    javascript: "JavaScript",
  },
  cannotFormat: "Format needs a program that parses. Mend the underlined mistake first.",
  tooLong: "This program is too long to draw, check or format. You can still run it.",
  notLoaded: (reason: string) => `Egg could not be loaded (${reason}). Your text is intact.`,
  /** What the console says of a cell that runs before this one. */
  earlier: {
    failed: (cell: number, message: string) =>
      `Cell ${cell} of this session, above, ended early: ${message}`,
    unfinished: (cell: number, seconds: number) =>
      `Cell ${cell} of this session, above, was stopped after ${seconds} seconds.`,
  },
  stepToError: "Step to this error",
  whereFrom: (word: string) => `Where did this \`${word}\` come from?`,
  linesLost: "Compiled code cannot pause, so the last lines that it printed may be missing.",
  retry: "Retry",
  textSize: "Text size",
  textAt: (percent: string) => `Text ${percent}`,
  more: "More",
  dismiss: "Dismiss",
};

export type WorkbenchText = typeof workbenchText;
