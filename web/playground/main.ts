/** The playground as modules, of which only those that typing and running need come first. */

import { startFetching } from "./fetched.js";
import { openPlayground } from "./playground.js";

openPlayground(startFetching());
