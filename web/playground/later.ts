/** What the playground can do without until the user can type and run. */

import "../../wasm/locales/every-library-text.js";

export { createEgg } from "../../wasm/library/egg.js";
export { example, exampleNamed } from "../examples/examples.js";
export { openEmbedDialog } from "./embed-dialog.js";
export { showHistory } from "./history-dialog.js";
export { readFile } from "./read-file.js";
