/**
 * What the playground can do without until the user can type and run. It is one module, because
 * each further one splits the shared code into more files, for a phone to fetch in turn.
 */

import "../../../wasm/locales/every-library-text.js";

export { createEgg } from "../../../wasm/library/egg.js";
export * from "../../workbench/later-parts.js";
export { openEmbedDialog } from "./embed-dialog.js";
export { example, exampleNamed } from "./examples.js";
export { showHistory } from "./history-dialog.js";
export { readFile } from "./read-file.js";
