/** What the console says of a cell that runs before this one. */
export const earlierText = {
  failed: (cell: number, message: string) =>
    `Cell ${cell} of this session, above, ended early: ${message}`,
  unfinished: (cell: number, seconds: number) =>
    `Cell ${cell} of this session, above, was stopped after ${seconds} seconds.`,
};

export type EarlierText = typeof earlierText;
