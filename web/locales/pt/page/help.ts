/** Model-translated. */

import type { HelpText } from "../../en/page/help.js";

export const helpText: HelpText = {
  if: "Dá `b` se `test` for `false`, e `a` caso contrário. Só esse é avaliado.",
  while: "Avalia `body` repetidamente até `test` ser `false`. Dá `false`.",
  do: "Avalia os argumentos em ordem e dá o valor do último.",
  define: "Vincula `name` a `value` no escopo atual e dá o valor.",
  set: "Altera a vinculação `name` mais próxima, mesmo em um escopo externo.",
  fun: "Cria uma função. O último argumento é o corpo; os outros são os parâmetros.",
  and: "Avalia os argumentos até um ser `false`. Dá o último valor obtido.",
  or: "Avalia os argumentos até um não ser `false`. Dá o último valor obtido.",
  true: "O booleano verdadeiro.",
  false: "O booleano falso: o único valor que não satisfaz uma condição.",
  "+": "Soma dois números, ou junta dois valores se um deles for string.",
  "-": "Subtrai `b` de `a`.",
  "*": "Multiplica `a` por `b`.",
  "/": "Divide `a` por `b`, sem arredondar.",
  "%": "O resto da divisão de `a` por `b`.",
  "==": "Se `a` é igual a `b`, segundo o `==` do JavaScript.",
  "!=": "O contrário de `==`.",
  "<": "Se `a` é menor que `b`.",
  ">": "Se `a` é maior que `b`.",
  "<=": "Se `a` é menor ou igual a `b`.",
  ">=": "Se `a` é maior ou igual a `b`.",
  not: "Se `value` é `false`.",
  floor: "Arredonda `x` para baixo, para um inteiro.",
  print: "Escreve `value` em uma linha do console e o devolve.",
  array: "Cria um array com os argumentos.",
  length: "O comprimento de um array ou de uma string.",
  element: "O item de um array ou string em `index`, contando a partir de 0.",
  append: "Um novo array: `items` com `value` no fim.",
};
