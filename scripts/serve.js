// Serves a folder to this machine only: node scripts/serve.js FOLDER

import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";

/** @import { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http" */

const host = "127.0.0.1";
const usualPort = 8000;

/** @type {Record<string, string>} */
const contentTypes = {
  ".css": "text/css; charset=utf-8",
  ".egg": "text/plain; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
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

async function main(folder = "dist/site") {
  const found = await stat(folder).catch(() => undefined);
  if (!found?.isDirectory()) {
    console.error(`There is no folder ${folder} to serve. Run \`make\` to build it.`);
    process.exit(2);
  }
  const port = Number(process.env.PORT ?? usualPort);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    console.error(`PORT must be a number up to 65535, not "${process.env.PORT}".`);
    process.exit(2);
  }
  const { url } = await listen((request, response) => sendFile(folder, request, response), port);
  console.log(`Egg Playground is at ${url} (Ctrl-C stops it)`);
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) await main(process.argv[2]);
