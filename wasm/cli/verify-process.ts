/** The process in which `egg verify` runs a reader's JavaScript, so that it can be stopped. */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { decodeSource } from "../index.js";
import { host } from "../verify/javascript/guest.js";
import { NotYet, orNothing, type Platform } from "../verify/javascript/modules.js";

/** The packages that are ES modules, by URL. Each gives its namespace, or throws. */
const imported = new Map<string, () => unknown>();

function importPackage(url: string): unknown {
  const settled = imported.get(url);
  if (settled) return settled();
  const keep = (result: () => unknown) => imported.set(url, result);
  throw new NotYet(
    import(url).then(
      (namespace) => keep(() => namespace),
      (error) =>
        keep(() => {
          throw error;
        }),
    ),
  );
}

/** TypeScript names its files without an ending, or by the ending that they will have. */
function resolveFile(specifier: string, from: string): string {
  const { resolve } = createRequire(from);
  const typed = [
    specifier.replace(/(\.[cm]?)js$|$/, (_, dot = ".") => `${dot}ts`),
    `${specifier}/index.ts`,
  ];
  return (
    [specifier, ...typed].map((it) => orNothing(() => resolve(it))).find(Boolean) ??
    resolve(specifier)
  );
}

const platform: Platform = {
  findFile(specifier, from) {
    const name = resolveFile(specifier, from);
    return { name, text: decodeSource(readFileSync(name)).text };
  },
  requirePackage(specifier, from) {
    if (specifier.startsWith("file:")) return importPackage(specifier);
    const require = createRequire(from);
    try {
      return require(specifier);
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).code?.startsWith("ERR_REQUIRE_")) throw error;
      return importPackage(pathToFileURL(require.resolve(specifier)).href);
    }
  },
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
