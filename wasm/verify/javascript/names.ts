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

type Role = keyof typeof verbs | undefined;

/** Each fresh copy asks about the same names. */
const roles = new Map<string, Role>();

export function roleOf(name: string): Role {
  if (roles.has(name)) return roles.get(name);
  const words = name.split(/_|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const verb = words.filter((word) => !filler.test(word)).join("_");
  roles.set(name, Object.entries(verbs).find(([, test]) => test.test(verb))?.[0] as Role);
  return roles.get(name);
}

export const isScopeName = (name: string) => /scope|env|ambito|entorno|escopo|context/i.test(name);
