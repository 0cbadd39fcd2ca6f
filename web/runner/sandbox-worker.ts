/** The worker that holds a reader's code. Its first message brings the port to the page. */

import { host } from "../../wasm/verify/javascript/guest.js";
import type { Platform } from "../../wasm/verify/javascript/modules.js";

declare const trustedTypes: {
  createPolicy(name: string, rules: { createScript(code: string): string }): void;
};

/** A file may ask for one of Node's modules, as long as the interpreter does not use it. */
function absent(name: string): unknown {
  return new Proxy(() => {}, {
    get: (_, key) => absent(`${name}.${String(key)}`),
    apply() {
      throw new ReferenceError(`${name} is not defined`);
    },
  });
}

/** The worker inherits the host's policy. Throws, and so tells the frame, if that forbids it. */
function allowEvaluation(): void {
  try {
    trustedTypes.createPolicy("default", { createScript: (code) => code });
  } catch {
    // The browser has no Trusted Types, or the host's list of policies lacks this one.
  }
  Function("");
}

const process = { argv: [], env: {}, stdout: {} };

globalThis.onmessage = ({ data: noSuchFile, ports: [port] }: MessageEvent<string>) => {
  if (!port) return;
  allowEvaluation();
  const platform: Platform = {
    findFile(specifier) {
      throw new Error(`${specifier}: ${noSuchFile}`);
    },
    requirePackage: (name) => (/^(node:)?process$/.test(name) ? process : absent(name)),
    urlOf: (file) => `file:///${file}`,
  };
  Object.assign(globalThis, { process, window: globalThis, global: globalThis });
  const answer = host(platform, process, (reply) => port.postMessage(reply));
  port.onmessage = ({ data }) => answer(data);
  // What an example leaves running, such as a timer, is no concern of the cases.
  for (const type of ["error", "unhandledrejection"]) {
    addEventListener(type, (event) => event.preventDefault());
  }
};
