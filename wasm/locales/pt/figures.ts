/** Model-translated. */

import type { FigureText } from "../en/figures.js";

export const figures: FigureText = {
  treeTitle: (code) => `Árvore sintática de ${code}`,
};
