/** Model-translated. */

import type { LoadingText } from "../en/loading.js";

export const loading: LoadingText = {
  failed: "No se pudo cargar",
  retry: "Reintentar",
  tooOld: "Este navegador es demasiado antiguo para ejecutar el programa.",
  outdated: (versions) =>
    `Este navegador es demasiado antiguo para Egg Playground, que necesita uno de estos o uno posterior: ${versions}. Tu trabajo sigue intacto.`,
  commonWords: "el los una y en",
  unfold: "Explorar este programa",
};
