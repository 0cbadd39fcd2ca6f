/** Model-translated. */

import type { TutorialText } from "../../en/page/tutorial.js";

export const tutorialText: TutorialText = {
  languages: "Idiomas",
  contents: "Conteúdo",
  progress: (solved, all) => `Exercícios resolvidos: ${solved} de ${all}`,
  translated: (file) =>
    `Esta página foi traduzida por um modelo de linguagem. Para corrigi-la, edite ${file} no código-fonte do projeto e envie a alteração.`,
  credit:
    "O Egg vem de Eloquent JavaScript, de Marijn Haverbeke. Este tutorial não faz parte do livro.",
};
