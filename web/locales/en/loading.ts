/** All that a cell can say before the rest has been downloaded. */
export const loading = {
  failed: "Could not load",
  retry: "Retry",
  tooOld: "This browser is too old to run the program.",
};

export type LoadingText = typeof loading;
