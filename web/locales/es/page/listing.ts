/** Model-translated. */

import type { ListingText } from "../../en/page/listing.js";

export const listingText: ListingText = {
  bytecode: "Listado de bytecode",
  javascript: "JavaScript generado",
  about: {
    bytecode: "Lo que ejecuta el intérprete. Se marca la expresión del cursor.",
    javascript: "Lo que escribe el compilador. Se marca la expresión del cursor.",
  },
  stale: "Del último texto con sintaxis válida.",
  empty: "Aparece cuando la sintaxis del programa es válida.",
};
