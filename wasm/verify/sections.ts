/** The chapter's stages in its order: five that build on each other, then its three exercises. */
export const sections = [
  "parsing",
  "evaluation",
  "forms",
  "environment",
  "functions",
  "arrays",
  "comments",
  "set",
] as const;

export type Section = (typeof sections)[number];

export function isAfter(section: Section, other: Section): boolean {
  return sections.indexOf(section) > sections.indexOf(other);
}

/** What a section stands on. The exercises can be done in any order. */
export function foundationsOf(section: Section): Section[] {
  return sections.filter((other) => isAfter(section, other) && !isAfter(other, "functions"));
}

export function isAboutSyntax(section: Section): section is "parsing" | "comments" {
  return section === "parsing" || section === "comments";
}

const introduced: Partial<Record<Section, string[]>> = {
  forms: ["if", "while", "do", "define"],
  // It is also up to the environment that the names of JavaScript's objects mean nothing.
  environment: [
    "true",
    "false",
    "+",
    "-",
    "*",
    "/",
    "==",
    "<",
    ">",
    "print",
    "toString",
    "constructor",
  ],
  functions: ["fun"],
  arrays: ["array", "length", "element"],
  set: ["set"],
};

/** The section that gives a word its meaning. */
export function homeOf(word: string): Section | undefined {
  return sections.find((section) => introduced[section]?.includes(word));
}

/** The forms and built-ins that programs name. They need not parse. */
export function vocabularyOf(programs: string[]): string[] {
  const tokens = programs.flatMap((program) => program.match(/"[^"]*"|#.*|[^\s(),#"]+/g) ?? []);
  return [...new Set(tokens)].filter(homeOf);
}
