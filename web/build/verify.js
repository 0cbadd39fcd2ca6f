/** The "Your interpreter" page: one script, which carries the wasm and the reader's worker. */

import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundledText, site } from "./bundle.js";
import { carrying, valueModule, wasmModule, workerModule } from "./carried.js";
import { fingerprint } from "./fingerprint.js";

export async function buildInterpreter() {
  const carried = {
    "egg:deflated-wasm": await wasmModule("build/egg.wasm"),
    "egg:interpreter-worker": await workerModule("web/pages/verify/worker.ts"),
    // The page runs our own programs, which are short, without a worker.
    "egg:worker-source": valueModule(""),
  };
  const files = {
    "interpreter.js": await bundledText("web/pages/verify/main.ts", {
      plugins: [carrying(carried)],
    }),
    "interpreter.css": await bundledText("web/pages/verify/interpreter.css"),
  };
  let html = await readFile("web/pages/verify/index.html", "utf8");
  for (const [name, content] of Object.entries(files)) {
    await writeFile(join(site, name), content);
    html = html.replace(name, `${name}?${fingerprint(content)}`);
  }
  await writeFile(join(site, "interpreter.html"), html);
}
