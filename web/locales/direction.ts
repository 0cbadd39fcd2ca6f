import type { Locale } from "../../wasm/locales/locale.js";

/** Which way the interface runs. Code always runs left to right. */
export const direction: Record<Locale, "ltr" | "rtl"> = {
  en: "ltr",
  es: "ltr",
  pt: "ltr",
  fa: "rtl",
};
