/** egg-runtime-LOCALE.js: all that makes a cell live, with the texts of one language. */

import type { LibraryText } from "../../../wasm/locales/en/library.js";
import { addLibraryText } from "../../../wasm/locales/library-text.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { PageText } from "../../locales/en/page.js";
import { addPageText } from "../../locales/page-text.js";
import { handOver } from "../../shared/dom/script.js";
import { LiveCell } from "./live-cell.js";

export function offerRuntime(locale: Locale, page: PageText, library: LibraryText): void {
  addPageText(locale, page);
  addLibraryText(locale, library);
  handOver(LiveCell);
}
