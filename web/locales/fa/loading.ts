/** Model-translated. */

import type { LoadingText } from "../en/loading.js";

export const loading: LoadingText = {
  failed: "بارگیری نشد:",
  retry: "تلاش دوباره",
  tooOld: "این مرورگر برای اجرای برنامه بیش از حد قدیمی است.",
};
