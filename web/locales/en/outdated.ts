/** All that the page says in a browser that is too old for it. */
export const outdated = (versions: string) =>
  `This browser is too old for Egg Playground, which needs one of these or later: ${versions}. Your work is unchanged.`;

export type OutdatedText = typeof outdated;
