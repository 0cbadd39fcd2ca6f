/** The playground as modules. Its frame is drawn while the editor's are still on their way. */

import type { RunnerOptions } from "../../runner/runner.js";
import { fetchWasm, fetchWorker } from "./fetched.js";
import { openPlayground } from "./playground.js";

/** The link itself may have told of its end already, but a copy of it tells again. */
function arrival(link: Element): Promise<unknown> {
  return new Promise((resolve) => {
    const copy = link.cloneNode() as HTMLLinkElement;
    copy.onload = copy.onerror = resolve;
    link.after(copy);
  });
}

async function fetchEngine(): Promise<RunnerOptions> {
  const preloads = document.querySelectorAll('link[rel="modulepreload"]');
  // The longest come first. The wasm is asked for while one is left: any sooner, it would hold up
  // the editor; any later, the network would stand idle while the request is on its way.
  const [longest, nextLongest] = [...preloads].slice(0, 2).map(arrival);
  await nextLongest;
  const wasm = fetchWasm();
  await longest;
  return { wasm, startWorker: fetchWorker(wasm()) };
}

openPlayground(fetchEngine());
