/** workbench.js: all that is of no use without the engine, and so comes beside it, after the editor. */

export { createEgg } from "../../../wasm/library/egg.js";
export { addTexts } from "../../locales/page-text.js";
export { Runner } from "../../runner/runner.js";
export { Workbench } from "../../workbench/workbench.js";
