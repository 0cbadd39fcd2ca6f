/** Model-translated. */

import type { InterpreterText } from "../../en/page/verify.js";

export const interpreterText: InterpreterText = {
  title: "Tu intérprete",
  introduction:
    "Pega el Egg que estás construyendo con el capítulo 12 de Eloquent JavaScript, o abre su archivo. Para empezar basta con el analizador.",
  privacy:
    "Tu código se queda en este navegador y solo se ejecuta, sin red, cuando pulsas Comprobar o Ejecutar.",
  translation: "Esta página la tradujo un modelo.",
  tutorial: "Tutorial",
  language: "Idioma",
  editor: "Tu JavaScript",
  placeholder: "Aquí van tus parse, evaluate, topScope y run. Puedes dejar los ejemplos.",
  results: "Resultados",
  check: "Comprobar",
  stop: "Detener",
  open: "Abrir",
  save: "Guardar",
  earlier: "Borradores anteriores",
  step: "Abrir paso a paso",
  checking: "Comprobando…",
  notLoaded: "No se pudo comprobar el código.",
  stopped: "Detenido.",
  edited: "El código ha cambiado desde esta comprobación.",
  opened: (name) => `Abierto: ${name}.`,
  kept: "Lo que había está en Borradores anteriores.",
  unreadable: (name, reason) => `No se pudo abrir ${name}: ${reason}`,
  notKept: "Este navegador no conservará tu borrador. Pulsa Guardar para tenerlo en un archivo.",
  broken: (reason) => `No se pudo hacer la comprobación: ${reason}`,
  add: "Añadir archivos",
  files: "Archivos, en el orden en que se cargan",
  moveEarlier: "Adelantar este archivo",
  remove: "Quitar este archivo",
  noSuchFile: "este archivo no está abierto; añádelo con Añadir archivos",
  unchecked: "sin comprobar",
  underway: "comprobando",
  forbidden: (directives) =>
    `Este sitio no deja ejecutar tu JavaScript. Su Content Security Policy necesita \`${directives}\`.`,
  notReceived: "El código no llegó desde el libro. Pégalo aquí.",
  program: "Un programa Egg para tu intérprete",
  ours: "Nuestro resultado",
  noTree: "Pulsa Ejecutar para ver el árbol que da tu analizador.",
  treeUnseen: "Tu analizador no dio un árbol que se pueda dibujar.",
  useSkeleton: "Empezar con un esqueleto",
  skeleton: {
    start: "Completa las funciones de una en una, y pulsa Comprobar.",
    parse: "Da el árbol del texto de un programa. Un nodo es uno de estos:",
    specialForms:
      "if, while, do, define y fun. Cada una recibe los árboles de sus argumentos y un ámbito.",
    evaluate: "Da el valor de un árbol, en un ámbito.",
    topScope: "Lo que todo programa tiene al empezar: true, false, los operadores y print.",
    run: "Analiza un programa y lo evalúa en un ámbito nuevo, dentro de topScope.",
  },
};
