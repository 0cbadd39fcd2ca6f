/** egg-runtime-LOCALE.js: all that makes a cell live, with the texts of one language. */

import type { PageText } from "../../../wasm/locales/en/page.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { handOver } from "../../dom/script.js";
import { addPageText } from "../../locales/page-text.js";
import { LiveCell } from "./live-cell.js";

export function offerRuntime(locale: Locale, text: PageText): void {
  addPageText(locale, text);
  handOver(LiveCell);
}
