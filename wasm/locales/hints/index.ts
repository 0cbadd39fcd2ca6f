/** The hints of core/check, in words. Code stands between backticks. */

import type { Locale } from "../locale.js";
import { en, type Hints } from "./en.js";
import { es } from "./es.js";
import { fa } from "./fa.js";
import { pt } from "./pt.js";

export type HintCode = keyof Hints;
export const hints: Record<Locale, Hints> = { en, es, pt, fa };
