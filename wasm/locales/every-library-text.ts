/** Importing this gives the library all its languages. The bundler takes in every folder that matches. */

import { addLibraryText } from "./library-text.js";
import { locales } from "./locale.js";

for (const locale of locales) addLibraryText(locale, require(`./${locale}/library.ts`).library);
