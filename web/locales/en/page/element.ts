export const elementText = {
  reset: "Reset",
  open: "Open in playground",
  maximise: "Fill the window",
  expand: "Show the whole cell",
  besideCode: "Beside the code",
  fillWith: "Pane that fills the window",
  allPanes: "All panes",
  undo: "Undo",
  wasReset: "The original program is back.",
  solutionUsed: "The solution is in the editor.",
  extrasOn: "Extras are on in this cell, until you reset it.",
  saveAnswers: "Save my answers",
  loadAnswers: "Load answers",
  noAnswers: "There is nothing to save yet: no cell of this page has been edited or solved.",
  loaded: (count: number, all: number) =>
    `Answers loaded: ${count} of ${all}. What they replaced is in each cell’s History.`,
  noneLoaded: "That file holds no answer to a cell of this page.",
  notKept: {
    blocked:
      "Edits cannot be stored here, so they last only until you leave the page. To keep them, choose “Save my answers” in the menu.",
    full: "This browser’s storage is full, so your edits last only until you leave the page.",
  },
  wasmForbidden: "this page’s content security policy lacks 'wasm-unsafe-eval' in script-src",

  empty:
    "This cell has no program. In Markdown, write it in an egg fence; in HTML, in a <pre> inside the element.",
  mangled: "Markdown has changed this program. Write it in an egg fence, not in the element.",
  badAddress: (value: string) => `The attribute playground is not a page’s address: "${value}".`,
  incompleteCheck: (number: number, attribute: string) =>
    `<egg-check> number ${number} lacks the attribute ${attribute}.`,
  repeatedPart: (tag: string) => `An exercise can have only one ${tag}.`,
};

export type ElementText = typeof elementText;
