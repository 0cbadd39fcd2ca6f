/** Model-translated. */

import type { EditorText } from "../../en/page/editor.js";

export const editorText: EditorText = {
  locale: "pt",
  label: "Programa",
  placeholder: "Escreva aqui um programa em Egg",
  place: (line, column) => `linha ${line}, coluna ${column}`,
  fix: "Corrigir",
  fixApplied: "Correção aplicada.",
  adds: (added, place) => `Acrescenta ${added} na ${place}.`,
  removes: (removed, place) => `Remove ${removed} na ${place}.`,
  replaces: (removed, added, place) => `Troca ${removed} por ${added} na ${place}.`,
  signs: {
    "(": "um parêntese de abertura",
    ")": "um parêntese de fechamento",
    ",": "uma vírgula",
    '"': "aspas",
  },
  noMistakes: "Nenhum erro encontrado.",
  enableExtras: "Ativar os extras",
  keys: "Símbolos",
  undo: "Desfazer",
  redo: "Refazer",
  kinds: { form: "forma", builtin: "predefinido", parameter: "parâmetro", binding: "vinculação" },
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
