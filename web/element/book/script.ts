/** egg-book.js, which only a page with `data-book` fetches. */

import { handOver } from "../../dom/script.js";
import { cellsFor } from "./cells.js";

handOver(cellsFor);
