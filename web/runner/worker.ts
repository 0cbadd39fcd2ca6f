/** A worker serves the runner that started it, or those whose ports a Pool sends. */

import "../../wasm/locales/every-library-text.js";
import { createHost } from "./host.js";
import { servePort } from "./ports.js";

const handle = createHost((reply) => self.postMessage(reply));
self.onmessage = ({ data, ports: [port] }) => (port ? servePort(port) : handle(data));
// Says that it has started. Naming the release lets the offline copy tell that this file is of it.
self.postMessage("EGG_RELEASE");
