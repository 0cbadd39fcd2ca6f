/** What the book's editions call the parts of a syntax tree. */

export const englishKeys = {
  type: "type",
  value: "value",
  word: "word",
  apply: "apply",
  name: "name",
  operator: "operator",
  args: "args",
};

export const spanishKeys: typeof englishKeys = {
  type: "tipo",
  value: "valor",
  word: "palabra",
  apply: "aplicar",
  name: "nombre",
  operator: "operador",
  args: "argumentos",
};
