/** egg-runtime.js: all that makes a cell live, but for the texts and the engine. */

export { addTexts } from "../../locales/page-text.js";
export { LiveCell } from "./live-cell.js";
