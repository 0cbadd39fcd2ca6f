import type { Locale } from "../../wasm/locales/locale.js";

/** What the console says of a cell that runs before this one. */
const en = {
  failed: (cell: number, message: string) =>
    `Cell ${cell} of this session, above, ended early: ${message}`,
  unfinished: (cell: number, seconds: number) =>
    `Cell ${cell} of this session, above, was stopped after ${seconds} seconds.`,
};

const es: typeof en = {
  failed: (cell, message) =>
    `La celda ${cell} de esta sesión, más arriba, terminó antes de tiempo: ${message}`,
  unfinished: (cell, seconds) =>
    `La celda ${cell} de esta sesión, más arriba, se detuvo tras ${seconds} segundos.`,
};

const pt: typeof en = {
  failed: (cell, message) =>
    `A célula ${cell} desta sessão, mais acima, terminou antes da hora: ${message}`,
  unfinished: (cell, seconds) =>
    `A célula ${cell} desta sessão, mais acima, foi interrompida após ${seconds} segundos.`,
};

const fa: typeof en = {
  failed: (cell, message) =>
    `خانهٔ ${cell.toLocaleString("fa")} این نشست، در بالا، ناتمام ماند: ${message}`,
  unfinished: (cell, seconds) =>
    `خانهٔ ${cell.toLocaleString("fa")} این نشست، در بالا، پس از ${seconds.toLocaleString("fa")} ثانیه متوقف شد.`,
};

export const earlierText: Record<Locale, typeof en> = { en, es, pt, fa };
