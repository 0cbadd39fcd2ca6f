/**
 * A reader's code runs in a worker that a sandboxed frame starts. From the frame the worker takes
 * an opaque origin, which owns no storage or cache, and a policy that forbids every request.
 */

import workerSource from "egg:text/web/pages/verify/worker.ts";
import type { StartSandbox } from "../../../wasm/verify/javascript/supervisor.js";
import { element } from "../../shared/dom/element.js";

const policy =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** Any message ends the frame's worker. One that brings a port starts another. */
const frameScript = `
  let worker, address;
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    worker?.terminate();
    if (ports.length === 0) return;
    address ??= URL.createObjectURL(new Blob([data.workerSource], { type: "text/javascript" }));
    worker = new Worker(address);
    worker.postMessage(data.oneFileOnly, [...ports]);
  };`;

let loaded: Promise<HTMLIFrameElement> | undefined;

function loadFrame(): Promise<HTMLIFrameElement> {
  const frame = element("iframe", {
    sandbox: "allow-scripts",
    hidden: true,
    srcdoc: `<meta http-equiv="Content-Security-Policy" content="${policy}"><script>${frameScript}</script>`,
  });
  return new Promise((resolve) => {
    frame.addEventListener("load", () => resolve(frame));
    document.body.append(frame);
  });
}

async function tellFrame(message: unknown, ports: MessagePort[] = []): Promise<void> {
  loaded ??= loadFrame();
  (await loaded).contentWindow?.postMessage(message, "*", ports);
}

/** `oneFileOnly` is what the code is told if it imports another file. */
export function workerSandbox(oneFileOnly: string): StartSandbox {
  return (receive) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => receive(data);
    tellFrame({ workerSource, oneFileOnly }, [port2]);
    return {
      send: (request) => port1.postMessage(request),
      stop() {
        port1.close();
        tellFrame("stop");
      },
    };
  };
}
