/** Model-translated. */

import { figures } from "../../../../wasm/locales/pt/figures.js";
import type { TreeText } from "../../en/page/tree.js";

export const treeText: TreeText = {
  ...figures,
  tree: "Árvore sintática",
  json: "Árvore sintática em JSON",
  drawing: "Como mostrar a árvore",
  modes: { compact: "Compacta", literal: "Literal", json: "JSON" },
  topDown: "Vertical",
  kinds: {
    form: "forma especial",
    application: "aplicação",
    builtin: "palavra predefinida",
    name: "palavra",
    value: "valor",
    number: "número",
    string: "string",
  },
  operator: "operador",
  open: "ainda aberta",
  marks: { assumed: "suposto", surplus: "sobrando", different: "difere" },
  zoomIn: "Aproximar",
  zoomOut: "Afastar",
  fit: "Ajustar à vista",
  foldAll: "Recolher em um resumo",
  unfoldAll: "Expandir tudo",
  saveAs: (format) => `Exportar como ${format}`,
  copyJson: "Copiar JSON",
  spanishKeys: "Chaves em espanhol",
  copied: "JSON copiado.",
  notCopied: "O navegador não permitiu copiar. O JSON está selecionado para você copiar.",
  partlySaved: "A árvore não cabe em uma só imagem; esta contém a parte próxima da vista.",
  notSaved:
    "O navegador não conseguiu criar a imagem. Recolha parte da árvore ou exporte como SVG.",
  stale: "Última árvore válida",
  empty: "A árvore aparece quando a sintaxe do programa é válida.",
};
