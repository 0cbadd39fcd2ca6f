/** Model-translated. */

import type { EarlierText } from "../../en/page/earlier.js";

export const earlierText: EarlierText = {
  failed: (cell, message) =>
    `A célula ${cell} desta sessão, mais acima, terminou antes da hora: ${message}`,
  unfinished: (cell, seconds) =>
    `A célula ${cell} desta sessão, mais acima, foi interrompida após ${seconds} segundos.`,
};
