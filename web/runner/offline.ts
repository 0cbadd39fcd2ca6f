/** offline.js, for a playground on file://, which can neither fetch nor start a worker by name. */

import { handOver } from "../dom/script.js";
import { carried } from "./carried.js";

handOver(carried);
