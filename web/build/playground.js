import { copyFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { bundle, site } from "./bundle.js";
import { carrying, wasmModule, workerModule } from "./carried.js";

const copied = ["web/playground/index.html", "web/playground/icon.svg", "build/egg.wasm"];

export async function buildPlayground() {
  await bundle({
    entryPoints: [
      { in: "web/playground/main.ts", out: "playground" },
      { in: "web/playground/playground.css", out: "playground" },
      { in: "web/runner/worker.ts", out: "worker" },
      { in: "web/runner/offline.ts", out: "offline" },
    ],
    plugins: [
      carrying({
        "egg:deflated-wasm": await wasmModule("build/egg.wasm"),
        "egg:worker-source": await workerModule("web/runner/worker.ts"),
      }),
    ],
    format: "iife",
    outdir: site,
  });
  for (const file of copied) await copyFile(file, join(site, basename(file)));
}
