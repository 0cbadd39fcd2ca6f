/** Model-translated. */

import { figures } from "../../../../wasm/locales/es/figures.js";
import type { TreeText } from "../../en/page/tree.js";

export const treeText: TreeText = {
  ...figures,
  tree: "Árbol sintáctico",
  json: "Árbol sintáctico en JSON",
  drawing: "Cómo mostrar el árbol",
  modes: { compact: "Compacto", literal: "Literal", json: "JSON" },
  topDown: "Vertical",
  kinds: {
    form: "forma especial",
    application: "aplicación",
    builtin: "palabra predefinida",
    name: "palabra",
    value: "valor",
    number: "número",
    string: "cadena",
  },
  operator: "operador",
  open: "aún sin cerrar",
  marks: { assumed: "supuesto", surplus: "sobrante", different: "difiere" },
  zoomIn: "Acercar",
  zoomOut: "Alejar",
  fit: "Ajustar a la vista",
  foldAll: "Plegar en un esquema",
  unfoldAll: "Desplegar todo",
  saveAs: (format) => `Exportar como ${format}`,
  copyJson: "Copiar JSON",
  spanishKeys: "Claves en español",
  copied: "JSON copiado.",
  notCopied: "El navegador no permitió copiar. El JSON está seleccionado para que lo copies.",
  partlySaved: "El árbol no cabe en una sola imagen; esta contiene la parte cercana a la vista.",
  notSaved: "El navegador no pudo crear la imagen. Pliega parte del árbol o expórtalo como SVG.",
  stale: "Último árbol válido",
  empty: "El árbol aparece cuando la sintaxis del programa es válida.",
};
