export interface JoinedProgram {
  text: string;
  /** Where each of the programs starts in it. */
  starts: number[];
}

/** One program that runs these in order, in one scope. Each starts a line, and is not altered. */
export function joinPrograms(programs: string[], extras: boolean): JoinedProgram {
  // With extras, a program may itself be several expressions, which `do` could not take.
  const needsDo = !extras && programs.length > 1;
  let text = needsDo ? "do(\n" : "";
  const starts = programs.map((program, index) => {
    const start = text.length;
    const mayEndInComment = program.includes("#", program.lastIndexOf("\n"));
    text += program;
    if (index < programs.length - 1)
      text += needsDo ? `${mayEndInComment ? "\n" : ""},\n\n` : "\n\n";
    return start;
  });
  return { text: needsDo ? `${text}\n)` : text, starts };
}
