/** What the editions and their readers call the parts of an interpreter. */
export const partNames = {
  parse: ["parse", "analizar"],
  evaluate: ["evaluate", "evaluar"],
  run: ["run", "ejecutar", "correr"],
  topScope: ["topScope", "topEnv", "globalScope", "globalEnv", "ambitoGlobal", "ambitoSuperior"],
};
