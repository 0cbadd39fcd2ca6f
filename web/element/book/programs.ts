/** Eloquent JavaScript holds its Egg inside JavaScript blocks, as the argument of `run`. */

const literal = /`(?:\\[\s\S]|[^\\`])*`|"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*'/g;

/** Comments and other strings are matched too, so that a call inside one is passed over. */
const calls = new RegExp(
  `\\brun\\(((?:\\s*(?:${literal.source})\\s*[,+]?)+)\\s*\\)|//.*|/\\*[^]*?\\*/|${literal.source}`,
  "g",
);

const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", "\n": "" };

function stringOf(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|([\s\S]))/g, (_, long, short, byte, other) =>
      other === undefined
        ? String.fromCodePoint(Math.min(parseInt(long ?? short ?? byte, 16) || 0, 0x10ffff))
        : (escapes[other] ?? other),
    );
}

/** The second edition, which some translations follow, gives each line as an argument. */
export function programsIn(javascript: string): string[] {
  return [...javascript.matchAll(calls)].flatMap(([, given]) => {
    // What a template with a placeholder holds is known only when it runs.
    if (!given || /^\s*`[\s\S]*[^\\]\$\{/.test(given)) return [];
    const pieces = given.matchAll(new RegExp(`(${literal.source})\\s*(,?)`, "g"));
    return [...pieces].map(([, piece = "", comma]) => stringOf(piece) + (comma && "\n")).join("");
  });
}
