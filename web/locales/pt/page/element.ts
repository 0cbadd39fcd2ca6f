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
  notKept: {
    blocked: "Este navegador bloqueia o armazenamento: suas edições se perdem ao sair da página.",
    full: "O armazenamento do navegador está cheio: suas edições se perdem ao sair da página.",
  },
  wasmForbidden:
    "falta 'wasm-unsafe-eval' em script-src na política de segurança de conteúdo desta página",

  runToCheck: "Execute para conferir sua resposta.",
  solved: "Resolvido: todos os testes passam.",
  solvedBefore: "Você já resolveu este. Execute para conferir esta versão.",
  endedInError: "O programa terminou com um erro.",
  passCount: (passed, all) => `Testes aprovados: ${passed} de ${all}.`,
  check: "Teste",
  expected: "Esperado",
  actual: "Obtido",
  passed: "Passou:",
  failed: "Falhou:",
  output: "Saída",
  nothing: "nada",
  unfinished: (seconds) => `Sem resultado após ${seconds} segundos`,
  step: "Passo",
  hint: "Dica",
  nextHint: "Outra dica",
  solution: "Solução",
  useSolution: "Usar esta solução",

  empty:
    "Esta célula não tem programa. Em Markdown, escreva-o em um bloco egg; em HTML, em um <pre> dentro do elemento.",
  mangled: "O Markdown alterou este programa. Escreva-o em um bloco egg, não no elemento.",
  unknownOption: (name, known) => `Não existe a opção "#| ${name}". As opções são: ${known}.`,
  badCheck: (check) => `Um teste se escreve "#| check: expressão => valor". Este é "${check}".`,
  unknownValue: (attribute, value, known) =>
    `O atributo ${attribute} não aceita o valor "${value}". Seus valores são: ${known}.`,
  badAddress: (value) => `O atributo playground não é o endereço de uma página: "${value}".`,
  incompleteCheck: (number, attribute) =>
    `Falta o atributo ${attribute} no <egg-check> número ${number}.`,
  repeatedPart: (tag) => `Um exercício só pode ter um ${tag}.`,
};
