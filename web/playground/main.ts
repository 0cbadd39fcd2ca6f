/** The playground as modules. Its frame is drawn while the editor's are still on their way. */

import { startFetching } from "./fetched.js";
import { openPlayground } from "./playground.js";

/** The link itself may have told of its end already, but a copy of it tells again. */
function arrival(link: Element): Promise<unknown> {
  return new Promise((resolve) => {
    const copy = link.cloneNode() as HTMLLinkElement;
    copy.onload = copy.onerror = resolve;
    link.after(copy);
  });
}

// Any sooner, the wasm would hold up the editor; any later, the network would stand idle.
const preloads = document.querySelectorAll('link[rel="modulepreload"]');
openPlayground(Promise.all([...preloads].map(arrival)).then(startFetching));
