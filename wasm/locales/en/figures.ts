export const figures = {
  treeTitle: (code: string) => `Syntax tree of ${code}`,
};

export type FigureText = typeof figures;
