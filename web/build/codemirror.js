import { join } from "node:path";
import { bundle, lib } from "./bundle.js";

/** The package's `egg-playground/codemirror`, which must use its host's copy of CodeMirror. */
export async function buildCodeMirrorLanguage() {
  await bundle({
    entryPoints: ["web/panes/editor/language.ts"],
    external: ["@codemirror/*", "@lezer/*"],
    minify: false,
    outfile: join(lib, "codemirror.js"),
  });
}
