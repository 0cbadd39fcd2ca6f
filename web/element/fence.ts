/** The `#|` lines that open a program and set its options. To Egg they are comments. */

export interface Fence {
  /** The program, without those lines. */
  source: string;
  options: { name: string; value: string }[];
}

/** The options that are also attributes of the element. */
export const flagNames = ["readonly", "autorun", "extras"];
export const settingNames = ["panes", "session", "theme", "playground", "caption", "text-scale"];
/** The options that make an exercise. */
export const exerciseNames = ["check", "output", "hint", "solution"];

export const isOff = (value: string) => /^(false|no|off)$/i.test(value);

/** Without the blank lines around it, and the indentation that all its lines share. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  let shared = /^[ \t]*/.exec(lines[0] ?? "")?.[0] ?? "";
  for (const line of lines) {
    while (line.trim() && !line.startsWith(shared)) shared = shared.slice(0, -1);
  }
  return lines.map((line) => line.slice(shared.length)).join("\n");
}

/** An option is `#| name: value`. Its value goes on in the `#|` lines below that are indented. */
export function parseFence(text: string): Fence {
  const header = /^\s*(?:#\|.*(?:\n|$)[ \t]*(?=#\|))*#\|.*\n?/.exec(text)?.[0] ?? "";
  const entries = header.replace(/^[ \t]*#\| ?/gm, "").split(/\n(?=\S)/);
  const options = entries.flatMap((entry) => {
    const [, name, first = "", rest = ""] = /([^:\n]+):?(.*)([\s\S]*)/.exec(entry.trim()) ?? [];
    // As in YAML, a bar may announce the lines below.
    const lines = [first.trim().replace(/^\|-?$/, ""), dedent(rest)];
    return name ? { name: name.trim(), value: lines.filter(Boolean).join("\n") } : [];
  });
  return { source: text.slice(header.length), options };
}

export function valuesOf({ options }: Pick<Fence, "options">, name: string): string[] {
  return options.filter((option) => option.name === name).map(({ value }) => value);
}

/** Splits `expression => value` at the first arrow outside a string. */
export function parseCheck(check: string): { expression: string; expected: string } | undefined {
  const [, before, after] =
    /^((?:"[^"]*"|[^"])+?)\s=>\s([\s\S]+)/.exec(check) ??
    /^((?:"[^"]*"|[^"])+?)=>([\s\S]+)/.exec(check) ??
    [];
  return before && after ? { expression: before.trim(), expected: after.trim() } : undefined;
}
