/** offline.js, which the build adds to each of the site's pages, and never to an author's. */

import { element } from "../../shared/dom/element.js";
import { beside, release, withTrust } from "../../shared/dom/script.js";
import { isSupportedBrowser } from "../../shared/dom/support.js";

const quietMilliseconds = 1000;

/** The cache takes in the whole site, so it lets the page's own downloads go first. */
function networkQuiet(): Promise<void> {
  return new Promise((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = () => {
      clearTimeout(timer);
      timer = setTimeout(resolve, quietMilliseconds);
    };
    const begin = () => {
      new PerformanceObserver(wait).observe({ type: "resource" });
      wait();
    };
    if (document.readyState === "complete") begin();
    else addEventListener("load", begin);
  });
}

async function keepOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  document.head.append(element("link", { rel: "manifest", href: beside("manifest.json") }));
  await networkQuiet();
  serviceWorker.onmessage = ({ data }) => {
    if (data?.eggMissing) {
      console.warn(`Egg Playground cannot work offline without ${data.eggMissing.join(", ")}`);
    }
  };
  const { active } = await withTrust(beside("service-worker.js"), (address) =>
    serviceWorker.register(address),
  );
  active?.postMessage(release);
}

// A frame is part of someone else's page. Plain http, file:// and blocked storage just refuse.
if (isSupportedBrowser() && window === top && location.protocol !== "file:") {
  keepOffline().catch(() => {});
}
