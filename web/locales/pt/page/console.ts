/** Model-translated. */

import { durationIn } from "../../../../wasm/locales/formats.js";
import type { ConsoleText } from "../../en/page/console.js";

export const consoleText: ConsoleText = {
  label: "Console",
  empty: "Pressione Executar para ver a saída.",
  nothingYet: "Nada foi impresso até agora.",
  running: "Executando…",
  prompt: "Expressão a avaliar",
  promptHint: "Teste uma expressão no escopo do programa",
  value: "Valor:",
  duration: durationIn("pt"),
  dropped: (count) =>
    count === 1
      ? "1 linha anterior foi descartada."
      : `${count.toLocaleString("pt")} linhas anteriores foram descartadas.`,
  printed: (count, last) =>
    `${count.toLocaleString("pt")} linhas foram impressas. A última é: ${last}`,
  emptyLine: "Linha vazia",
  notes: {
    printedNothing: "O programa não imprimiu nada. Para mostrar um valor, use `print(…)`.",
    stopped: "Interrompido.",
    sessionLost: "As vinculações da última execução se perderam. Execute o programa de novo.",
  },
  callStack: "Pilha de chamadas",
  inCall: "em",
  aFunction: "uma função",
  times: (count) => `(${count.toLocaleString("pt")} vezes)`,
  moreCalls: "Mais chamadas",
  unlistedCalls: (count) => `e mais ${count.toLocaleString("pt")}`,
  failed: "O Egg não conseguiu executar. A falha não é do seu programa, e seu texto está intacto.",
  notDownloaded: "Não foi possível baixar uma parte da página.",
  retry: "Tentar de novo",
};
