/** Model-translated. */

import type { WorkbenchText } from "../../en/page/workbench.js";

export const workbenchText: WorkbenchText = {
  run: "Executar",
  stop: "Parar",
  step: "Passo",
  format: "Formatar",
  panes: {
    editor: "Código",
    scopes: "Escopos",
    console: "Console",
    tree: "Árvore",
    bytecode: "Bytecode",
    javascript: "JavaScript",
  },
  cannotFormat: "Para formatar, a sintaxe precisa ser válida. Corrija antes o erro sublinhado.",
  tooLong:
    "O programa é longo demais para desenhar, verificar ou formatar. Ainda é possível executá-lo.",
  notLoaded: (reason) => `Não foi possível carregar o Egg (${reason}). Seu texto está intacto.`,
  earlier: {
    failed: (cell, message) =>
      `A célula ${cell} desta sessão, mais acima, terminou antes da hora: ${message}`,
    unfinished: (cell, seconds) =>
      `A célula ${cell} desta sessão, mais acima, foi interrompida após ${seconds} segundos.`,
  },
  stepToError: "Ir ao passo deste erro",
  whereFrom: (word) => `De onde veio este \`${word}\`?`,
  linesLost:
    "O código compilado não pode ser pausado, por isso podem faltar as últimas linhas que imprimiu.",
  retry: "Tentar de novo",
  textSize: "Tamanho do texto",
  textAt: (percent) => `Texto ${percent}`,
  more: "Mais",
  dismiss: "Dispensar",
};
