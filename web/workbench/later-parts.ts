/** What a workbench can do without until the user can type and run. */

export { Stepping } from "./stepping.js";
export { Views } from "./views.js";
