/** The chapter's stages in its order: five that build on each other, then its three exercises. */
const chapter = [
  "parsing",
  "evaluation",
  "forms",
  "environment",
  "functions",
  "arrays",
  "comments",
  "set",
] as const;

export type ChapterSection = (typeof chapter)[number];

/** "own" holds a teacher's or a reader's own cases, and comes last. */
export type Section = ChapterSection | "own";

export const sections: readonly Section[] = chapter;

const everySection = [...sections, "own"];

export function isAfter(section: Section, other: Section): boolean {
  return everySection.indexOf(section) > everySection.indexOf(other);
}

export const isExercise = (section: Section) => isAfter(section, "functions") && section !== "own";

/** What a section stands on. The exercises can be done in any order. */
export function foundationsOf(section: Section): Section[] {
  return sections.filter(
    (other) => isAfter(section, other) && (section === "own" || !isExercise(other)),
  );
}

export function isAboutSyntax(section: Section): section is "parsing" | "comments" {
  return section === "parsing" || section === "comments";
}

export const operators = ["+", "-", "*", "/", "==", "<", ">"];

/** The words that each section gives a meaning, in the order in which they are needed. */
export const introduced: Partial<Record<Section, string[]>> = {
  forms: ["if", "do", "define", "while"],
  environment: ["true", "false", ...operators, "print"],
  functions: ["fun"],
  arrays: ["array", "length", "element"],
  set: ["set"],
};

export function homeOf(word: string): Section | undefined {
  return sections.find((section) => introduced[section]?.includes(word));
}
