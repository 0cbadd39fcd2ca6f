import type { OutdatedText } from "../en/outdated.js";

export const outdated: OutdatedText = (versions) =>
  `Este navegador é antigo demais para o Egg Playground, que precisa de um destes ou mais recente: ${versions}. Seu trabalho continua intacto.`;
