// Serves a folder to this machine only. It is JavaScript so that tests can import it unbuilt.

import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";

/** @import { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http" */

const host = "127.0.0.1";
const usualPort = 8000;

/** @type {Record<string, string>} */
const contentTypes = {
  ".css": "text/css; charset=utf-8",
  ".egg": "text/plain; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  "": "text/plain; charset=utf-8",
};

/** @param {string} path */
export function contentType(path) {
  return contentTypes[extname(path)] ?? "application/octet-stream";
}

/**
 * Answers with a file from the folder, whose address is `base`.
 * @param {string} folder
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 */
export async function sendFile(folder, request, response, base = "/") {
  try {
    const { pathname } = new URL(request.url ?? "/", `http://${host}`);
    const root = resolve(folder);
    let path = join(root, decodeURIComponent(pathname.slice(base.length)));
    if (!pathname.startsWith(base) || !(path + sep).startsWith(root + sep)) {
      throw new Error("outside the folder");
    }
    if ((await stat(path)).isDirectory()) {
      if (!pathname.endsWith("/")) {
        response.writeHead(301, { location: `./${pathname.split("/").at(-1)}/` }).end();
        return;
      }
      path = join(path, "index.html");
    }
    const body = await readFile(path);
    response.writeHead(200, { "content-type": contentType(path), "cache-control": "no-cache" });
    response.end(body);
  } catch {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  }
}

/**
 * Listens on the loopback address: on `port` if that is free, else on any free port.
 * @param {RequestListener} listener
 * @returns {Promise<{ server: Server, url: string }>}
 */
export function listen(listener, port = 0) {
  return new Promise((resolve, reject) => {
    const server = createServer(listener);
    server.once("error", (error) => (port === 0 ? reject(error) : resolve(listen(listener))));
    server.listen(port, host, () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ server, url: `http://${host}:${address.port}/` });
    });
  });
}

/**
 * Throws an Error that says what is wrong with the folder or the port.
 * @param {string} folder
 * @param {string} [port]
 */
export async function serveFolder(folder, port = process.env.PORT || String(usualPort)) {
  const found = await stat(folder).catch(() => undefined);
  if (!found?.isDirectory()) {
    throw new Error(`There is no folder ${folder} to serve. Run \`make\` to build it.`);
  }
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`The port must be a number up to 65535, not "${port}".`);
  }
  const { url } = await listen((...exchange) => sendFile(folder, ...exchange), Number(port));
  console.log(`Egg Playground is at ${url} (Ctrl-C stops it)`);
}
