export type Place = [line: number, column: number];

export function codePoint(unit: number): string {
  return `U+${unit.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** A character with its number, which tells it from those that look the same. */
export function character(unit: number): string {
  const glyph = String.fromCharCode(unit);
  return `${glyph === "`" ? glyph : `\`${glyph}\``} (${codePoint(unit)})`;
}
