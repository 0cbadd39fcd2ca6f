/** Model-translated. */

import type { EditorText } from "../../en/page/editor.js";

export const editorText: EditorText = {
  locale: "pt",
  label: "Programa",
  placeholder: "Escreva aqui um programa em Egg",
  place: (line, column) => `linha ${line}, coluna ${column}`,
  fix: "Corrigir",
  enableExtras: "Ativar os extras",
  keys: "Símbolos",
  undo: "Desfazer",
  redo: "Refazer",
  kinds: { form: "forma", builtin: "embutido", parameter: "parâmetro", binding: "variável" },
  phrases: {
    breakpointSet: "Ponto de parada posto na linha $",
    breakpointRemoved: "Ponto de parada retirado da linha $",
    Completions: "Sugestões",
    "Control character": "Caractere de controle",
    "Folded lines": "Linhas recolhidas",
    "Unfolded lines": "Linhas expandidas",
    to: "a",
    "folded code": "código recolhido",
    unfold: "expandir",
    "Selection deleted": "Seleção apagada",
  },
};
