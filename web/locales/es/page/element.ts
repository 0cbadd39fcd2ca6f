/** Model-translated. */

import type { ElementText } from "../../en/page/element.js";

export const elementText: ElementText = {
  reset: "Restablecer",
  open: "Abrir en el playground",
  maximise: "Llenar la ventana",
  expand: "Mostrar toda la celda",
  besideCode: "Junto al código",
  fillWith: "Panel que llena la ventana",
  allPanes: "Todos los paneles",
  undo: "Deshacer",
  wasReset: "Ha vuelto el programa original.",
  solutionUsed: "La solución está en el editor.",
  extrasOn: "Los extras están activados en esta celda hasta que la restablezcas.",
  saveAnswers: "Guardar mis respuestas",
  loadAnswers: "Cargar respuestas",
  noAnswers:
    "Aún no hay nada que guardar: no has editado ni resuelto ninguna celda de esta página.",
  loaded: (count, all) =>
    `Respuestas cargadas: ${count} de ${all}. Lo que había antes está en el historial de cada celda.`,
  noneLoaded: "Ese archivo no tiene respuestas para ninguna celda de esta página.",
  notKept: {
    blocked:
      "Aquí no se pueden almacenar los cambios, así que se perderán al salir. Para conservarlos, elige «Guardar mis respuestas» en el menú.",
    full: "El almacenamiento del navegador está lleno: tus cambios se perderán al salir.",
  },
  wasmForbidden:
    "a la política de seguridad de contenido de esta página le falta 'wasm-unsafe-eval' en script-src",

  empty:
    "Esta celda no tiene programa. En Markdown, escríbelo en un bloque egg; en HTML, en un <pre> dentro del elemento.",
  mangled: "Markdown ha alterado este programa. Escríbelo en un bloque egg, no en el elemento.",
  badAddress: (value) => `El atributo playground no es la dirección de una página: "${value}".`,
  incompleteCheck: (number, attribute) =>
    `Al <egg-check> número ${number} le falta el atributo ${attribute}.`,
  repeatedPart: (tag) => `Un ejercicio solo puede tener un ${tag}.`,
};
