/** Model-translated. */

import type { TutorialText } from "../../en/page/tutorial.js";

export const tutorialText: TutorialText = {
  languages: "Idiomas",
  contents: "Contenido",
  credit:
    "Egg procede de Eloquent JavaScript, de Marijn Haverbeke. Este tutorial no forma parte del libro. Página traducida por un modelo de lenguaje.",
};
