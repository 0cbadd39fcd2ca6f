import { bundle } from "../../../web/build/bundle.js";

/** Imports a TypeScript module of web/, by its path from the top of the repository. */
export async function importSource(path) {
  const { outputFiles } = await bundle({ entryPoints: [path], write: false, minify: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
