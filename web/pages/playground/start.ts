/** The page's first script, small and fit for old browsers: shows the text, and loads the rest. */

import scripts from "egg:scripts";
import { element } from "../../shared/dom/element.js";
import { isSupportedBrowser } from "../../shared/dom/support.js";
import { Drafts } from "../../shared/storage/drafts.js";
import { readPreferences } from "../../shared/storage/preferences.js";
import { Store } from "../../shared/storage/store.js";
import { localeFor, showPreferences, welcome } from "./arrival.js";
import { preview, previewLink } from "./preview.js";

/** Laying out more would hold up the editor, which shows it all. */
const glanceLength = 5000;

const store = new Store();
const preferences = readPreferences(store);
const locale = localeFor(preferences);
const { source } = new Drafts(store, new Store("sessionStorage")).latest() ?? welcome(locale);
const message = document.querySelector<HTMLElement>(".playground-unloaded");

function load(src: string, type?: "module"): void {
  const script = element("script", { src, type });
  script.onerror = () => message?.removeAttribute("hidden");
  document.head.append(script);
}

function loadModules(): void {
  for (const href of scripts.texts[locale]) {
    document.head.append(element("link", { rel: "modulepreload", href }));
  }
  load(scripts.main, "module");
}

showPreferences(preferences, locale);
message?.setAttribute("hidden", "");
document.body.append(element("pre", { class: "playground-preview", dir: "ltr" }));
if (isSupportedBrowser()) {
  preview(source, glanceLength);
  previewLink(glanceLength);
  if (location.protocol === "file:" || origin === "null") load(scripts.whole);
  else loadModules();
} else {
  preview(source, Infinity);
  load(scripts.outdated);
}
