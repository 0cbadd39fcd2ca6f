import type { OutdatedText } from "../en/outdated.js";

export const outdated: OutdatedText = (versions) =>
  `Este navegador es demasiado antiguo para Egg Playground, que necesita uno de estos o uno posterior: ${versions}. Tu trabajo sigue intacto.`;
