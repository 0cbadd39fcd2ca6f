import type { LibraryText } from "../en/library.js";
import { failures } from "./failures.js";
import { hints } from "./hints.js";
import { steps } from "./steps.js";

export const library: LibraryText = { failures, hints, steps };
