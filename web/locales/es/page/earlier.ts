/** Model-translated. */

import type { EarlierText } from "../../en/page/earlier.js";

export const earlierText: EarlierText = {
  failed: (cell, message) =>
    `La celda ${cell} de esta sesión, más arriba, terminó antes de tiempo: ${message}`,
  unfinished: (cell, seconds) =>
    `La celda ${cell} de esta sesión, más arriba, se detuvo tras ${seconds} segundos.`,
};
