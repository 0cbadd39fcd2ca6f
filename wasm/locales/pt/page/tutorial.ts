/** Model-translated. */

import type { TutorialText } from "../../en/page/tutorial.js";

export const tutorialText: TutorialText = {
  languages: "Idiomas",
  contents: "Conteúdo",
  credit:
    "O Egg vem de Eloquent JavaScript, de Marijn Haverbeke. Este tutorial não faz parte do livro. Página traduzida por um modelo de linguagem.",
};
