/** What the editions and their readers call the parts of an interpreter. */

/** A part of such a name is taken on trust, even if it does not work yet. */
export const chapterNames = {
  tokenize: [] as string[],
  parse: ["parse", "analizar"],
  evaluate: ["evaluate", "evaluar"],
  run: ["run", "ejecutar", "correr"],
  scope: ["topScope", "topEnv", "globalScope", "globalEnv", "ambitoGlobal", "ambitoSuperior"],
};

export type Job = keyof typeof chapterNames;

/** A part of any other name must prove itself. No function is called whose name promises less. */
const verbs = {
  tokenize: /^(tokeni[sz](e|er|ar)|lex|lexer|scan)$/,
  parse: /^(pars(e|er|ear)|anal[iy][sz](e|er|ar|ador))$/,
  evaluate: /^(eval|evaluat(e|or)|evalua|evaluar|evaluer|avaliar)$/,
  run: /^(run|execute|e[jx]ecutar|correr|rodar|interpret(er|ar)?)$/,
};
const filler =
  /^(egg|my|from|programa?|source|code|codigo|script|string|text|input|file|ast|tree|node|expr|expression)$/;

export function roleOf(name: string): keyof typeof verbs | undefined {
  const words = name.split(/_|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const verb = words.filter((word) => !filler.test(word)).join("_");
  return (Object.keys(verbs) as (keyof typeof verbs)[]).find((job) => verbs[job].test(verb));
}

export const isScopeName = (name: string) => /scope|env|ambito|entorno|escopo|context/i.test(name);
