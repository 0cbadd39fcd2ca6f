import type { Egg } from "../../wasm/library/types.js";
import { createHost, loadWarmEgg } from "./host.js";

let shared: Promise<Egg> | undefined;

/**
 * Serves one runner through a port. Runs pause often, so all the ports of a thread take turns,
 * and they share one instance of Egg.
 */
export function servePort(port: MessagePort): void {
  const handle = createHost(
    (reply) => port.postMessage(reply),
    (wasm) => {
      shared ??= loadWarmEgg(wasm).catch((fault) => {
        shared = undefined;
        throw fault;
      });
      return shared;
    },
  );
  port.onmessage = ({ data: request }) => {
    handle(request);
    if (request.method === "close") port.close();
  };
}
