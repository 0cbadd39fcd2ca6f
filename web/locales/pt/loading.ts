/** Model-translated. */

import type { LoadingText } from "../en/loading.js";

export const loading: LoadingText = {
  failed: "Não foi possível carregar",
  retry: "Tentar de novo",
  tooOld: "Este navegador é antigo demais para executar o programa.",
  outdated: (versions) =>
    `Este navegador é antigo demais para o Egg Playground, que precisa de um destes ou mais recente: ${versions}. Seu trabalho continua intacto.`,
  commonWords: "uma um não é em",
  unfold: "Explorar este programa",
};
