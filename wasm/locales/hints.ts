import type { Locale } from "./locale.js";

const en = { none: () => "" };
export type HintCode = keyof typeof en;
export const hints: Record<Locale, typeof en> = { en, es: en, pt: en, fa: en };
