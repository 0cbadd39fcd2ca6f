/** Model-translated. */

import type { LoadingText } from "../en/loading.js";

export const loading: LoadingText = {
  failed: "Não foi possível carregar",
  retry: "Tentar de novo",
  tooOld: "Este navegador é antigo demais para executar o programa.",
};
