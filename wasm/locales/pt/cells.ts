/** Model-translated. */

import type { CellsText } from "../en/cells.js";

export const cells: CellsText = {
  mistakes: {
    unknownOption: ({ name, known }) => `Não existe a opção "#| ${name}". As opções são: ${known}.`,
    unknownValue: ({ name, value, known }) =>
      `A opção ${name} não aceita o valor "${value}". Seus valores são: ${known}.`,
    badCheck: ({ name, value }) =>
      `Um teste se escreve "#| ${name}: expressão => valor". Este é "${value}".`,
    repeatedPart: ({ name }) => `Um exercício só pode ter um #| ${name}.`,
    misplacedOption: ({ name }) =>
      `Aqui "#| ${name}" é só um comentário. As opções devem abrir a célula, sem comentários, código ou linhas em branco antes ou entre elas.`,
  },
  unfinished: (seconds) => `Sem resultado após ${seconds} segundos`,
  setupFailed: (reason) => `A preparação da célula falhou. ${reason}`,
  notAnswers: "Este não é um arquivo de respostas salvas.",
  damagedAnswers: "Este arquivo de respostas salvas está danificado.",
  newerAnswers: "Estas respostas foram salvas por uma versão mais nova do Egg Playground.",
};
