/** All that a cell can say before the rest has been downloaded. */
export const loading = { failed: "Could not load", retry: "Retry" };

export type LoadingText = typeof loading;
