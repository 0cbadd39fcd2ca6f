/** Model-translated. */

import type { LoadingText } from "../en/loading.js";

export const loading: LoadingText = { failed: "بارگیری نشد:", retry: "تلاش دوباره" };
