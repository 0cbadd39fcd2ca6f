import { figures } from "../../../../wasm/locales/en/figures.js";

export const treeText = {
  ...figures,
  tree: "Syntax tree",
  json: "Syntax tree as JSON",
  drawing: "How to show the tree",
  modes: { compact: "Compact", literal: "Literal", json: "JSON" },
  topDown: "Top-down",
  kinds: {
    form: "special form",
    application: "application",
    builtin: "built-in word",
    name: "word",
    value: "value",
    number: "number",
    string: "string",
  },
  operator: "operator",
  open: "not yet closed",
  marks: { assumed: "assumed", surplus: "surplus", different: "differs" },
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  fit: "Fit to view",
  foldAll: "Fold to an outline",
  unfoldAll: "Unfold all",
  saveAs: (format: string) => `Export as ${format}`,
  copyJson: "Copy JSON",
  spanishKeys: "Spanish keys",
  copied: "The JSON is copied.",
  notCopied: "The browser did not allow copying. The JSON is selected, for you to copy.",
  partlySaved: "The tree is too large for one picture, so this one holds the part near the view.",
  notSaved: "The browser could not make the picture. Fold some of the tree, or export it as SVG.",
  stale: "Last tree that parsed",
  empty: "The tree appears once the program parses.",
};

export type TreeText = typeof treeText;
