/** Model-translated. */

import type { HelpText } from "../../en/page/help.js";

export const helpText: HelpText = {
  if: "Da `b` si `test` es `false`, y `a` en otro caso. Solo se evalúa ese.",
  while: "Evalúa `body` una y otra vez hasta que `test` sea `false`. Da `false`.",
  do: "Evalúa sus argumentos en orden y da el valor del último.",
  define: "Vincula `name` a `value` en el ámbito actual y da el valor.",
  set: "Cambia la vinculación `name` más cercana, aunque esté en un ámbito exterior.",
  fun: "Crea una función. El último argumento es su cuerpo; los demás, sus parámetros.",
  and: "Evalúa sus argumentos hasta que uno sea `false`. Da el último valor obtenido.",
  or: "Evalúa sus argumentos hasta que uno no sea `false`. Da el último valor obtenido.",
  true: "El booleano verdadero.",
  false: "El booleano falso: el único valor que no cumple una condición.",
  "+": "Suma dos números, o une dos valores si alguno es una cadena.",
  "-": "Resta `b` de `a`.",
  "*": "Multiplica `a` por `b`.",
  "/": "Divide `a` entre `b`, sin redondear.",
  "%": "El resto de dividir `a` entre `b`.",
  "==": "Si `a` es igual a `b`, según el `==` de JavaScript.",
  "!=": "Lo contrario de `==`.",
  "<": "Si `a` es menor que `b`.",
  ">": "Si `a` es mayor que `b`.",
  "<=": "Si `a` es menor o igual que `b`.",
  ">=": "Si `a` es mayor o igual que `b`.",
  not: "Si `value` es `false`.",
  floor: "Redondea `x` hacia abajo a un entero.",
  print: "Escribe `value` en una línea de la consola y lo devuelve.",
  array: "Crea un array con sus argumentos.",
  length: "La longitud de un array o una cadena.",
  element: "El elemento de un array o cadena en `index`, contando desde 0.",
  append: "Un array nuevo: `items` con `value` al final.",
};
