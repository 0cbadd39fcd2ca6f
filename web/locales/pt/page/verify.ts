/** Model-translated. */

import type { InterpreterText } from "../../en/page/verify.js";

export const interpreterText: InterpreterText = {
  title: "Seu interpretador",
  introduction:
    "Cole o Egg que você está construindo com o capítulo 12 de Eloquent JavaScript, ou abra o arquivo dele. Para começar, basta o parser.",
  privacy:
    "Seu código fica neste navegador e só é executado, sem rede, quando você pressiona Verificar ou Executar.",
  translation: "Esta página foi traduzida por um modelo.",
  tutorial: "Tutorial",
  language: "Idioma",
  editor: "Seu JavaScript",
  placeholder: "Aqui vão os seus parse, evaluate, topScope e run. Os exemplos podem ficar.",
  results: "Resultados",
  check: "Verificar",
  stop: "Parar",
  open: "Abrir",
  save: "Salvar",
  earlier: "Rascunhos anteriores",
  step: "Abrir passo a passo",
  checking: "Verificando…",
  notLoaded: "Não foi possível verificar o código.",
  stopped: "Interrompido.",
  edited: "O código mudou desde esta verificação.",
  opened: (name) => `Aberto: ${name}.`,
  kept: "O que havia aqui está em Rascunhos anteriores.",
  unreadable: (name, reason) => `Não foi possível abrir ${name}: ${reason}`,
  notKept:
    "Este navegador não vai guardar o seu rascunho. Pressione Salvar para tê-lo em um arquivo.",
  broken: (reason) => `Não foi possível fazer a verificação: ${reason}`,
  add: "Adicionar arquivos",
  files: "Arquivos, na ordem em que são carregados",
  moveEarlier: "Mover este arquivo para antes",
  remove: "Remover este arquivo",
  noSuchFile: "este arquivo não está aberto; inclua-o com Adicionar arquivos",
  unchecked: "não verificado",
  underway: "verificando",
  forbidden: (directives) =>
    `Este site não deixa o seu JavaScript ser executado. A Content Security Policy dele precisa de \`${directives}\`.`,
  notReceived: "O código não chegou do livro. Cole-o aqui.",
  program: "Um programa Egg para o seu interpretador",
  ours: "Nosso resultado",
  noTree: "Pressione Executar para ver a árvore que o seu parser dá.",
  treeUnseen: "Seu parser não deu uma árvore que possa ser desenhada.",
  useSkeleton: "Começar com um esqueleto",
  skeleton: {
    start: "Preencha uma função de cada vez, e pressione Verificar.",
    parse: "Dá a árvore do texto de um programa. Um nó é um destes:",
    specialForms:
      "if, while, do, define e fun. Cada uma recebe as árvores dos seus argumentos e um escopo.",
    evaluate: "Dá o valor de uma árvore, em um escopo.",
    topScope: "O que todo programa tem no início: true, false, os operadores e print.",
    run: "Analisa um programa e o avalia em um novo escopo, dentro de topScope.",
  },
};
