/** Model-translated. */

import type { LoadingText } from "../en/loading.js";

export const loading: LoadingText = {
  failed: "بارگیری نشد:",
  retry: "تلاش دوباره",
  tooOld: "این مرورگر برای اجرای برنامه بیش از حد قدیمی است.",
  outdated: (versions) =>
    `این مرورگر برای Egg Playground بیش از حد قدیمی است. یکی از این‌ها یا نسخه‌ای تازه‌تر لازم است: ${versions}. کار شما دست‌نخورده مانده است.`,
  commonWords: "که از در را به",
  unfold: "کاوش این برنامه",
};
