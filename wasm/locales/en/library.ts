import { cells } from "./cells.js";
import { failures } from "./failures.js";
import { figures } from "./figures.js";
import { hints } from "./hints.js";
import { steps } from "./steps.js";

export const library = { cells, failures, figures, hints, steps };

export type LibraryText = typeof library;
