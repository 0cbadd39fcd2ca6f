/** Model-translated. */

import type { ListingText } from "../../en/page/listing.js";

export const listingText: ListingText = {
  bytecode: "فهرست بایت‌کد",
  javascript: "جاوااسکریپت تولیدشده",
  about: {
    bytecode: "آنچه مفسر اجرا می‌کند. عبارتِ زیر مکان‌نما مشخص شده است.",
    javascript: "آنچه کامپایلر می‌نویسد. عبارتِ زیر مکان‌نما مشخص شده است.",
  },
  stale: "از آخرین متنی که گرامر درستی داشت.",
  empty: "وقتی گرامر برنامه درست باشد، نمایان می‌شود.",
};
