/** The playground as one classic script, for file:// and sandboxed frames, which can fetch nothing. */

import { carried } from "../../runner/carried.js";
import { openPlayground } from "./playground.js";

openPlayground(Promise.resolve(carried));
