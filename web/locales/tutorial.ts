import type { Locale } from "../../wasm/locales/locale.js";

export { direction } from "./direction.js";
export { languageNames } from "./playground.js";

const en = {
  languages: "Languages",
  contents: "Contents",
  credit:
    "Egg comes from Eloquent JavaScript, by Marijn Haverbeke. This tutorial is not part of the book.",
};

const es: typeof en = {
  languages: "Idiomas",
  contents: "Contenido",
  credit:
    "Egg procede de Eloquent JavaScript, de Marijn Haverbeke. Este tutorial no forma parte del libro. Página traducida por un modelo de lenguaje.",
};

const pt: typeof en = {
  languages: "Idiomas",
  contents: "Conteúdo",
  credit:
    "O Egg vem de Eloquent JavaScript, de Marijn Haverbeke. Este tutorial não faz parte do livro. Página traduzida por um modelo de linguagem.",
};

const fa: typeof en = {
  languages: "زبان‌ها",
  contents: "فهرست",
  credit:
    "زبان Egg از کتاب Eloquent JavaScript نوشتهٔ مارین هاوربکه می‌آید. این آموزش بخشی از آن کتاب نیست. این صفحه را یک مدل زبانی ترجمه کرده است.",
};

export const tutorialText: Record<Locale, typeof en> = { en, es, pt, fa };
