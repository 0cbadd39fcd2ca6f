/** What drafts and links remember. */
export interface Program {
  source: string;
  extras: boolean;
}

/** The program in stored data, unless that is damaged. */
export function readProgram(data: unknown): Program | undefined {
  const { source, extras } = (data ?? {}) as Partial<Record<keyof Program, unknown>>;
  return typeof source === "string" ? { source, extras: extras === true } : undefined;
}

export function isSameProgram(a: Program, b: Program): boolean {
  return a.source === b.source && a.extras === b.extras;
}
