import type { VerifyText } from "./en/verify.js";
import type { Locale } from "./locale.js";

/** The texts of the interpreter checker. The bundler takes in every folder that matches. */
export function verifyText(locale: Locale): VerifyText {
  return require(`./${locale}/verify.ts`).verify;
}
