/** Model-translated. */

import type { LoadingText } from "../en/loading.js";

export const loading: LoadingText = {
  failed: "No se pudo cargar",
  retry: "Reintentar",
  tooOld: "Este navegador es demasiado antiguo para ejecutar el programa.",
};
