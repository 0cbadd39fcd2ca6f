/** Model-translated. */

import type { ElementText } from "../../en/page/element.js";

export const elementText: ElementText = {
  reset: "Restaurar",
  open: "Abrir no playground",
  maximise: "Preencher a janela",
  expand: "Mostrar a célula inteira",
  besideCode: "Ao lado do código",
  fillWith: "Painel que preenche a janela",
  allPanes: "Todos os painéis",
  undo: "Desfazer",
  wasReset: "O programa original está de volta.",
  solutionUsed: "A solução está no editor.",
  extrasOn: "Os extras estão ativados nesta célula até você restaurá-la.",
  saveAnswers: "Salvar minhas respostas",
  loadAnswers: "Carregar respostas",
  noAnswers: "Ainda não há o que salvar: nenhuma célula desta página foi editada ou resolvida.",
  loaded: (count, all) =>
    `Respostas carregadas: ${count} de ${all}. O que havia antes está no histórico de cada célula.`,
  noneLoaded: "Esse arquivo não tem resposta para nenhuma célula desta página.",
  notKept: {
    blocked:
      "Aqui não é possível armazenar edições, então elas se perdem ao sair da página. Para guardá-las, escolha “Salvar minhas respostas” no menu.",
    full: "O armazenamento do navegador está cheio: suas edições se perdem ao sair da página.",
  },
  wasmForbidden:
    "falta 'wasm-unsafe-eval' em script-src na política de segurança de conteúdo desta página",

  empty:
    "Esta célula não tem programa. Em Markdown, escreva-o em um bloco egg; em HTML, em um <pre> dentro do elemento.",
  mangled: "O Markdown alterou este programa. Escreva-o em um bloco egg, não no elemento.",
  badAddress: (value) => `O atributo playground não é o endereço de uma página: "${value}".`,
  incompleteCheck: (number, attribute) =>
    `Falta o atributo ${attribute} no <egg-check> número ${number}.`,
  repeatedPart: (tag) => `Um exercício só pode ter um ${tag}.`,
};
