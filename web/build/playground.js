import { copyFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { bundle, site } from "./bundle.js";

const copied = ["web/playground/index.html", "web/playground/icon.svg", "build/egg.wasm"];

export async function buildPlayground() {
  await bundle({
    entryPoints: [
      { in: "web/playground/main.ts", out: "playground" },
      { in: "web/playground/playground.css", out: "playground" },
      { in: "web/runner/worker.ts", out: "worker" },
    ],
    format: "iife",
    outdir: site,
  });
  for (const file of copied) await copyFile(file, join(site, basename(file)));
}
