import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { contentType, listen, sendFile } from "../../../scripts/serve.js";

export const repository = fileURLToPath(new URL("../../../", import.meta.url));

/**
 * Serves `folder` at `base` until the enclosing test or test file ends, and gives its URL.
 * `files` adds paths under `base`: each is its content, or a handler of the request that
 * returns false to leave it to the folder. `headers` go with every response.
 */
export async function serve({ folder = "dist/site", base = "/", files = {}, headers = {} } = {}) {
  const { server, url } = await listen((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const path = new URL(request.url, url).pathname.slice(base.length) || "index.html";
    const file = Object.hasOwn(files, path) ? files[path] : undefined;
    if (typeof file === "function") {
      if (file(request, response) !== false) return;
    } else if (file !== undefined) {
      response.writeHead(200, { "content-type": contentType(path) }).end(file);
      return;
    }
    sendFile(repository + folder, request, response, base);
  });
  server.unref();
  after(() => {
    server.close();
    server.closeAllConnections();
  });
  return new URL(base, url).href;
}
