import { cells } from "./cells.js";
import { failures } from "./failures.js";
import { hints } from "./hints.js";
import { steps } from "./steps.js";

export const library = { cells, failures, hints, steps };

export type LibraryText = typeof library;
