export interface TutorialText {
  languages: string;
  contents: string;
  progress(solved: number, all: number): string;
  /** A translation says who made it, and that this file is the place to correct it. */
  translated?(file: string): string;
  credit: string;
}

export const tutorialText: TutorialText = {
  languages: "Languages",
  contents: "Contents",
  progress: (solved, all) => `Exercises solved: ${solved} of ${all}`,
  credit:
    "Egg comes from Eloquent JavaScript, by Marijn Haverbeke. This tutorial is not part of the book.",
};
