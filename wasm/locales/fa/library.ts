import type { LibraryText } from "../en/library.js";
import { cells } from "./cells.js";
import { failures } from "./failures.js";
import { figures } from "./figures.js";
import { hints } from "./hints.js";
import { steps } from "./steps.js";

export const library: LibraryText = { cells, failures, figures, hints, steps };
