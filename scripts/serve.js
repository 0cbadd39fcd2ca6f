// Serves a folder to this machine only: node scripts/serve.js FOLDER

import { pathToFileURL } from "node:url";
import { serveFolder } from "../wasm/cli/file-server.js";

export { contentType, listen, sendFile } from "../wasm/cli/file-server.js";

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  await serveFolder(process.argv[2] ?? "dist/site").catch(({ message }) => {
    console.error(message);
    process.exitCode = 2;
  });
}
