/** Model-translated. */

import type { BookText } from "../../en/page/book.js";

export const bookText: BookText = {
  check: "Comprobar mi solución",
  loading: "Comprobando…",
  carryOn: "Seguir en Tu intérprete",
  solved: "Resuelto. Tu código pasa todos los casos.",
  unsolved: "Aún no está resuelto.",
  notStarted: "Aún sin empezar. Haz clic en el código de arriba y escribe ahí tu respuesta.",
  blocked:
    "El navegador no abrió una pestaña nueva. Permite las ventanas emergentes de este sitio y vuelve a intentarlo.",
  shouldBehave:
    "Esto se ejecuta en un Egg terminado, y muestra cómo debería comportarse el programa cuando resuelvas el ejercicio.",
};
