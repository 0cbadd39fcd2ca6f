/** All that is needed before a language's texts have been downloaded, or without them. */
export const loading = {
  failed: "Could not load",
  retry: "Retry",
  tooOld: "This browser is too old to run the program.",
  outdated: (versions: string) =>
    `This browser is too old for Egg Playground, which needs one of these or later: ${versions}. Your work is unchanged.`,
  /** Frequent in this language and rare in the others. They tell the language of a page. */
  commonWords: "the of and is to",
  unfold: "Explore this program",
};

export type LoadingText = typeof loading;
