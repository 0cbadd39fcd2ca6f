/** Model-translated. */

import type { EmbedText } from "../en/embed.js";

export const embed: EmbedText = {
  title: "Incorporar este programa",
  close: "Fechar",
  kindsLabel: "Forma de incorporar",
  kinds: { fence: "Bloco", html: "HTML", frame: "Quadro" },
  advice: {
    fence: "Para um site escrito em Markdown. O modelo dele só precisa do script uma vez.",
    html: "Para qualquer página que aceite um script. Também pode ser colado em Markdown.",
    frame: "Para uma plataforma de cursos ou uma wiki que aceite quadros, mas não scripts.",
  },
  options: {
    tree: "Mostrar a árvore",
    autorun: "Executar ao abrir",
    readonly: "Somente leitura",
    keepsEdits: "Manter as edições dos leitores",
  },
  code: "Código para incorporar",
  copy: "Copiar",
  copied: "Copiado.",
  copyByHand: "O navegador não permitiu copiar. O código está selecionado: copie-o você.",
  preview: "Prévia",
  tooLarge: "Este programa é grande demais para o endereço de um quadro.",
  problems: {
    damaged: "O endereço deste quadro não contém um programa inteiro. Copie o código de novo.",
    newer: "O endereço deste quadro vem de um playground mais novo que o deste site.",
    tooLarge: "O programa no endereço deste quadro é grande demais para ser aberto.",
  },
};
