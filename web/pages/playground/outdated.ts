/** outdated.js: tells the user of a browser that is too old so, and does nothing in any other. */

import { Unzlib } from "fflate";
import { loadingText } from "../../locales/loading-text.js";
import { element } from "../../shared/dom/element.js";
import oldestBrowsers from "../../shared/dom/oldest-browsers.json" with { type: "json" };
import { isSupportedBrowser } from "../../shared/dom/support.js";
import { localeFor, readPreferences } from "../../shared/storage/preferences.js";
import { type Inflate, maxInflatedBytes, pieceBytes } from "../../shared/storage/share-link.js";
import { Store } from "../../shared/storage/store.js";
import { previewLink } from "./first-view.js";

/** Such a browser may have no inflating of its own. */
const inflate: Inflate = async (bytes) => {
  const decoder = new TextDecoder();
  let text = "";
  const stream = new Unzlib((piece) => {
    text += decoder.decode(piece, { stream: true });
  });
  for (let start = 0; start < bytes.length; start += pieceBytes) {
    stream.push(bytes.subarray(start, start + pieceBytes), start + pieceBytes >= bytes.length);
    if (text.length > maxInflatedBytes) return undefined;
  }
  return text;
};

if (!isSupportedBrowser()) {
  const locale = localeFor(readPreferences(new Store()));
  const { outdated } = loadingText(locale);
  const versions = Object.entries(oldestBrowsers).map((pair) => pair.join(" "));
  const attributes = { class: "egg-outdated", role: "alert", lang: locale, dir: "auto" };
  document.body.prepend(element("p", attributes, outdated(versions.join(", "))));
  previewLink(Infinity, inflate);
}
