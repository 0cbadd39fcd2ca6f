import type { Locale } from "../../wasm/locales/locale.js";

/** All that a cell can say before the rest has been downloaded. Every page pays for these bytes. */
export const loadingText: Record<Locale, [failed: string, retry: string]> = {
  en: ["Could not load", "Retry"],
  es: ["No se pudo cargar", "Reintentar"],
  pt: ["Não foi possível carregar", "Tentar de novo"],
  fa: ["بارگیری نشد:", "تلاش دوباره"],
};
