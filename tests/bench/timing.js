export function time(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export function bestTime(rounds, action) {
  return Math.min(...Array.from({ length: rounds }, () => time(action)));
}

export const ms = (milliseconds) => `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

/** In Markdown, ready for the docs. */
export function printTable(title, head, rows) {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at].length)));
  const line = (row) =>
    `| ${row.map((cell, at) => cell[at === 0 ? "padEnd" : "padStart"](widths[at])).join(" | ")} |`;
  const rule = widths.map((width, at) => (at === 0 ? "-" : ":").padStart(width, "-"));
  console.log([`\n${title}\n`, ...[head, rule, ...rows].map(line)].join("\n"));
}
