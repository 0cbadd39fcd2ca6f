import "../../wasm/locales/every-library-text.js";
import { createHost } from "./host.js";

const handle = createHost((reply) => self.postMessage(reply));
self.onmessage = (event) => handle(event.data);
