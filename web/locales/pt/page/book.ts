/** Model-translated. */

import type { BookText } from "../../en/page/book.js";

export const bookText: BookText = {
  check: "Verificar minha solução",
  loading: "Verificando…",
  carryOn: "Continuar em Seu interpretador",
  solved: "Resolvido. Seu código passa em todos os casos.",
  unsolved: "Ainda não está resolvido.",
  notStarted: "Ainda não começou. Clique no código acima e escreva ali a sua resposta.",
  blocked: "O navegador não abriu uma nova aba. Permita pop-ups para este site e tente de novo.",
  shouldBehave:
    "Isto é executado em um Egg pronto, e mostra como o programa deve se comportar quando você resolver o exercício.",
};
