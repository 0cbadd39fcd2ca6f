/** Model-translated. */

import type { CellsText } from "../en/cells.js";

export const cells: CellsText = {
  mistakes: {
    unknownOption: ({ name, known }) =>
      `No existe la opción "#| ${name}". Las opciones son: ${known}.`,
    unknownValue: ({ name, value, known }) =>
      `La opción ${name} no admite el valor "${value}". Sus valores son: ${known}.`,
    badCheck: ({ name, value }) =>
      `Una prueba se escribe "#| ${name}: expresión => valor". Esta es "${value}".`,
    repeatedPart: ({ name }) => `Un ejercicio solo puede tener un #| ${name}.`,
    misplacedOption: ({ name }) =>
      `Aquí "#| ${name}" es solo un comentario. Las opciones deben abrir la celda, sin comentarios, código ni líneas en blanco antes ni entre ellas.`,
  },
  unfinished: (seconds) => `Sin resultado tras ${seconds} segundos`,
  setupFailed: (reason) => `Falló la preparación de la celda. ${reason}`,
  notAnswers: "Este no es un archivo de respuestas guardadas.",
  damagedAnswers: "Este archivo de respuestas guardadas está dañado.",
  newerAnswers: "Estas respuestas se guardaron con una versión más nueva de Egg Playground.",
};
