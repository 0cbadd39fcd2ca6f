export type { TreeMark } from "../../../wasm/figures/marks.js";
export type { Remarks } from "./tree-view.js";
