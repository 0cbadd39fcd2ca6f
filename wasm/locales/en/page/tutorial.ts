export const tutorialText = {
  languages: "Languages",
  contents: "Contents",
  credit:
    "Egg comes from Eloquent JavaScript, by Marijn Haverbeke. This tutorial is not part of the book.",
};

export type TutorialText = typeof tutorialText;
