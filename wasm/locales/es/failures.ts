/** Model-translated. */

import type { Failures } from "../en/failures.js";
import { size } from "../formats.js";

export const failures: Failures = {
  unexpectedSyntax: (text) => `Sintaxis inesperada: ${text}`,
  expectedComma: () => "Se esperaba ',' o ')'",
  trailingText: () => "Texto inesperado después del programa",
  formCount: (form) => `Número incorrecto de argumentos para ${form}`,
  badDefine: (form) => `Uso incorrecto de ${form}`,
  badSet: (form) => `Uso incorrecto de ${form}`,
  noBody: () => "Las funciones necesitan un cuerpo",
  badParameter: () => "Los nombres de los parámetros deben ser palabras",
  undefinedBinding: (name) => `Vinculación no definida: ${name}`,
  undefinedSet: (name) => `Asignación a la vinculación no definida ${name}`,
  notAFunction: () => "Se aplica algo que no es una función.",
  argumentCount: () => "Número incorrecto de argumentos",
  lengthOfUndefined: () => "No se puede obtener la longitud de undefined",
  elementOfUndefined: () => "No se puede obtener un elemento de undefined",
  appendToNonArray: () => "Solo se puede añadir a un array",

  sourceLimit: (units) => `El código supera el límite de ${units} caracteres`,
  nestingLimit: (levels) => `El anidamiento supera el límite de ${levels} niveles`,
  callDepthLimit: (calls) => `La profundidad supera el límite de ${calls} llamadas`,
  memoryLimit: (bytes) => `La ejecución supera su límite de memoria de ${size(bytes)}`,
  stepLimit: (steps) => `La ejecución supera su límite de ${steps} pasos`,
  timeLimit: (milliseconds) => `La ejecución supera su límite de tiempo de ${milliseconds} ms`,
  stopped: () => "La grabación se detuvo antes de que terminara el programa",
  recordLimit: (bytes) => `La salida de la traza supera su límite de memoria de ${size(bytes)}`,
  outOfMemory: () => "Sin memoria: se alcanzó el límite de memoria de este dispositivo",
  stackOverflow: () => "Las llamadas o el anidamiento superan el límite de la pila de JavaScript",
  stringLimit: () => "Una cadena o un array supera el límite de memoria de JavaScript",

  hostFailed: (name, reason) => `${name} falló: ${reason}`,
  unfitValue: (name, what) => `${name} da ${what}, que Egg no puede representar`,
  unfitTree: (name, what) => `La forma especial ${name} dio ${what}, que no es un árbol`,
  unenforcedLimit: (limit) =>
    `El motor compilado no puede imponer el límite ${limit}; usa el intérprete`,
  evalForbidden: () =>
    "La política de seguridad de contenido prohíbe el código generado ('unsafe-eval') que necesita el motor compilado; usa el intérprete",

  extraArguments: (name) => `Demasiados argumentos para ${name}`,
  missingArguments: (name) => `Faltan argumentos para ${name}`,
  hidesOuter: (name) => `Esto crea una nueva vinculación local ${name}`,
  oddName: (name) => `El nombre ${name} contiene un carácter invisible`,

  binaryFile: () => "No es un archivo de texto: contiene datos binarios",
  damagedText: (encoding) =>
    `El archivo está marcado como ${encoding}, pero no es ${encoding} válido`,
  unreadableEncoding: (encoding) => `El archivo está en ${encoding}; guárdalo como UTF-8`,
  guessedEncoding: () =>
    "El archivo no está en UTF-8, así que se leyó como Windows-1252. Si alguna letra se ve mal, guárdalo como UTF-8.",
};
