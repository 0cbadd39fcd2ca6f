/** Model-translated. */

import type { TutorialText } from "../../en/page/tutorial.js";

export const tutorialText: TutorialText = {
  languages: "Idiomas",
  contents: "Contenido",
  progress: (solved, all) => `Ejercicios resueltos: ${solved} de ${all}`,
  translated: (file) =>
    `Esta página la tradujo un modelo de lenguaje. Para corregirla, edita ${file} en el código fuente del proyecto y envía el cambio.`,
  credit:
    "Egg procede de Eloquent JavaScript, de Marijn Haverbeke. Este tutorial no forma parte del libro.",
};
