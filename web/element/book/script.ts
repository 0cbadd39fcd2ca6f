/** egg-book.js, which only a page with `data-book` fetches. */

import { handOver } from "../../shared/dom/script.js";
import { cellsFor } from "./cells.js";

handOver(cellsFor);
