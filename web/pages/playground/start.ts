/** The page's first script, small and fit for old browsers: shows the text, and loads the rest. */

import { fetchTexts } from "../../locales/page-text.js";
import { element } from "../../shared/dom/element.js";
import { loadPart } from "../../shared/dom/script.js";
import { isSupportedBrowser } from "../../shared/dom/support.js";
import { Drafts } from "../../shared/storage/drafts.js";
import { localeFor, readPreferences, showPreferences } from "../../shared/storage/preferences.js";
import { Store } from "../../shared/storage/store.js";
import { preview, previewLink, welcome } from "./first-view.js";

/** Laying out more would hold up the editor, which shows it all. */
const glanceLength = 5000;

const store = new Store();
const preferences = readPreferences(store);
const locale = localeFor(preferences);
const { source } = new Drafts(store, new Store("sessionStorage")).latest() ?? welcome(locale);
const message = document.querySelector(".playground-unloaded");
const showUnloaded = () => message?.removeAttribute("hidden");

showPreferences(preferences, locale);
message?.setAttribute("hidden", "");
document.body.append(element("pre", { class: "playground-preview", dir: "ltr" }));
if (isSupportedBrowser()) {
  preview(source, glanceLength);
  previewLink(glanceLength);
  Promise.all([
    loadPart<typeof import("./playground.js")>("playground.js", showUnloaded),
    fetchTexts(locale),
  ]).then(([{ openPlayground }, texts]) => openPlayground(locale, texts), showUnloaded);
} else {
  preview(source, Infinity);
  loadPart("outdated.js").catch(showUnloaded);
}
