/** egg-worker.js: the workers' script as a text, since a worker cannot come from another origin. */

import source from "egg:worker-source";
import { handOver } from "../../shared/dom/script.js";

handOver({ source });
