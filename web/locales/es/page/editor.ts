/** Model-translated. */

import type { EditorText } from "../../en/page/editor.js";

export const editorText: EditorText = {
  locale: "es",
  label: "Programa",
  placeholder: "Escribe aquí un programa en Egg",
  place: (line, column) => `línea ${line}, columna ${column}`,
  fix: "Corregir",
  fixApplied: "Corrección aplicada.",
  adds: (added, place) => `Añade ${added} en la ${place}.`,
  removes: (removed, place) => `Quita ${removed} en la ${place}.`,
  replaces: (removed, added, place) => `Cambia ${removed} por ${added} en la ${place}.`,
  signs: {
    "(": "un paréntesis de apertura",
    ")": "un paréntesis de cierre",
    ",": "una coma",
    '"': "unas comillas",
  },
  noMistakes: "No se encontraron errores.",
  enableExtras: "Activar los extras",
  keys: "Símbolos",
  undo: "Deshacer",
  redo: "Rehacer",
  kinds: { form: "forma", builtin: "predefinido", parameter: "parámetro", binding: "vinculación" },
  phrases: {
    breakpointSet: "Punto de interrupción puesto en la línea $",
    breakpointRemoved: "Punto de interrupción quitado de la línea $",
    Completions: "Sugerencias",
    "Control character": "Carácter de control",
    "Folded lines": "Líneas plegadas",
    "Unfolded lines": "Líneas desplegadas",
    to: "a",
    "folded code": "código plegado",
    unfold: "desplegar",
    "Selection deleted": "Selección borrada",
  },
};
