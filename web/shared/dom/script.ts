/** Classic scripts as modules: unlike those, they load from any origin and from file://. */

import { element } from "./element.js";

/** Gives what the script passes to `handOver`. Rejects with its address. */
export function loadScript<Result>(address: string, nonce = ""): Promise<Result> {
  return new Promise((resolve, reject) => {
    const tag: HTMLScriptElement & { result?: Result } = element("script", { src: address });
    tag.nonce = nonce;
    tag.onload = tag.onerror = () => {
      tag.remove();
      if (tag.result) resolve(tag.result);
      else reject(address.split("?")[0]);
    };
    document.head.append(tag);
  });
}

/** Leaves the result on the running script's own tag, so that no global is needed. */
export function handOver(result: object): void {
  Object.assign(document.currentScript ?? {}, { result });
}
