/** The process in which `egg verify` runs a reader's JavaScript, so that it can be stopped. */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { decodeSource } from "../index.js";
import { host } from "../verify/javascript/guest.js";
import type { Platform } from "../verify/javascript/modules.js";

const platform: Platform = {
  findFile(specifier, from) {
    const name = createRequire(from).resolve(specifier);
    return { name, text: decodeSource(readFileSync(name)).text };
  },
  requirePackage: (specifier, from) => createRequire(from)(specifier),
  urlOf: (file) => pathToFileURL(file).href,
};

const send = process.send?.bind(process);
// What an example leaves running, such as a timer or a prompt, is no concern of the cases.
process.on("uncaughtException", () => {});
process.on("disconnect", () => process.kill(process.pid));
process.on(
  "message",
  host(platform, process, (reply) => send?.(reply)),
);
