/** Model-translated. */

import type { ListingText } from "../../en/page/listing.js";

export const listingText: ListingText = {
  bytecode: "Listagem de bytecode",
  javascript: "JavaScript gerado",
  about: {
    bytecode: "O que o interpretador executa. A expressão do cursor fica marcada.",
    javascript: "O que o compilador escreve. A expressão do cursor fica marcada.",
  },
  stale: "Do último texto com sintaxe válida.",
  empty: "Aparece quando a sintaxe do programa é válida.",
};
