/**
 * A reader's code runs in a worker that a sandboxed frame starts. From the frame the worker takes
 * an opaque origin, which owns no storage or cache, and a policy that forbids every request.
 */

import workerSource from "egg:text/web/runner/sandbox-worker.ts";
import type { Loading, SourceFile } from "../../wasm/verify/javascript/protocol.js";
import { type StartSandbox, Supervisor } from "../../wasm/verify/javascript/supervisor.js";
import { element } from "../shared/dom/element.js";
import { ownScript } from "../shared/dom/script.js";

const policy =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** Starts a worker for each pair of ports. The second port tells of a failure, and ends it. */
const frameScript = `
  let rules = { createScriptURL: (given) => given }, address;
  try { rules = trustedTypes.createPolicy("egg-playground", rules); } catch {}
  onmessage = ({ source, data, ports: [port, control] }) => {
    if (source !== parent) return;
    address ??= URL.createObjectURL(new Blob([data.workerSource], { type: "text/javascript" }));
    try {
      const worker = new Worker(rules.createScriptURL(address));
      worker.onerror = (event) => { event.preventDefault(); control.postMessage("failed"); };
      control.onmessage = () => { worker.terminate(); control.close(); };
      worker.postMessage(data.noSuchFile, [port]);
    } catch { control.postMessage("failed"); }
  };
  parent.postMessage("egg-sandbox", "*");`;

/** By the frame's `load` its script has run or been refused, so this is time for one message. */
const greetingMilliseconds = 3000;

declare const trustedTypes: { createPolicy<Rules>(name: string, rules: Rules): Rules };

function trusted(html: string): string {
  try {
    const rules = { createHTML: (given: string) => given };
    return trustedTypes.createPolicy("egg-playground", rules).createHTML(html);
  } catch {
    // The browser has no Trusted Types, or the page lists its policies and may have a default one.
    return html;
  }
}

function requiresTrustedTypes(): boolean {
  try {
    element("iframe").srcdoc = "";
    return false;
  } catch {
    return true;
  }
}

/** The frame inherits the page's policy, and that does not allow it to run code. */
export class Forbidden extends Error {
  /** What the policy must have. */
  readonly directives = [
    "script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:",
    ...(requiresTrustedTypes() ? ["trusted-types egg-playground default 'allow-duplicates'"] : []),
  ].join("; ");
}

let current: { frame: HTMLIFrameElement; ready: Promise<Window> } | undefined;

function openFrame(): Promise<Window> {
  if (current?.frame.isConnected) return current.ready;
  const frame = element("iframe", { sandbox: "allow-scripts", hidden: true });
  frame.style.setProperty("display", "none", "important");
  const listening = new AbortController();
  const ready = new Promise<Window>((resolve, reject) => {
    const greet = ({ source }: MessageEvent) => {
      if (source && source === frame.contentWindow) resolve(source as Window);
    };
    addEventListener("message", greet, { signal: listening.signal });
    frame.onload = () => setTimeout(reject, greetingMilliseconds);
    const nonce = ownScript?.nonce?.replace(/[^\w+/=-]/g, "") ?? "";
    frame.srcdoc = trusted(
      `<meta http-equiv="Content-Security-Policy" content="${policy}"><script nonce="${nonce}">${frameScript}</script>`,
    );
    document.body.append(frame);
  });
  ready.catch(() => frame.remove()).finally(() => listening.abort());
  current = { frame, ready };
  return ready;
}

function workerSandbox(noSuchFile: string, onRefusal: () => void): StartSandbox {
  return (receive) => {
    const [talk, control] = [new MessageChannel(), new MessageChannel()];
    let hasStarted = false;
    const refuse = () => {
      if (hasStarted) return;
      onRefusal();
      receive("crash");
    };
    talk.port1.onmessage = ({ data }) => {
      hasStarted = true;
      receive(data);
    };
    control.port1.onmessage = refuse;
    openFrame().then(
      (frame) => frame.postMessage({ workerSource, noSuchFile }, "*", [talk.port2, control.port2]),
      refuse,
    );
    return {
      send: (request) => talk.port1.postMessage(request),
      stop() {
        talk.port1.close();
        control.port1.postMessage("stop");
        control.port1.onmessage = null;
      },
    };
  };
}

/** A reader's files, in the sandbox. */
export class SandboxedInterpreter extends Supervisor {
  readonly #start: { isRefused: boolean };

  /** `noSuchFile` is what the code is told if it imports a file that is not among them. */
  constructor(files: SourceFile[], noSuchFile: string) {
    const start = { isRefused: false };
    super(
      files,
      workerSandbox(noSuchFile, () => {
        start.isRefused = true;
      }),
    );
    this.#start = start;
  }

  /** May reject with a `Forbidden`. */
  override open(): Promise<Loading> {
    return super.open().catch((fault) => {
      throw this.#start.isRefused ? new Forbidden() : fault;
    });
  }
}
