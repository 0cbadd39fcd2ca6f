/** Model-translated. */

import type { EarlierText } from "../../en/page/earlier.js";

export const earlierText: EarlierText = {
  failed: (cell, message) =>
    `خانهٔ ${cell.toLocaleString("fa")} این نشست، در بالا، ناتمام ماند: ${message}`,
  unfinished: (cell, seconds) =>
    `خانهٔ ${cell.toLocaleString("fa")} این نشست، در بالا، پس از ${seconds.toLocaleString("fa")} ثانیه متوقف شد.`,
};
