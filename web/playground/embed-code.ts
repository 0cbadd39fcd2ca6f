import { dedent } from "../element/markup.js";
import type { Program } from "../storage/program.js";

function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** The HTML that puts this program, live, in another page. */
export function embedCode({ source, extras }: Program, page: string): string {
  const script = new URL("egg-playground.js", page).href;
  const verbatim = dedent(source) !== source;
  return [
    `<script src="${escapeHtml(script)}" defer></script>`,
    // HTML drops one line break after <pre>, so one that starts the program is safe.
    `<egg-playground${extras ? " extras" : ""}${verbatim ? " verbatim" : ""}><pre>`,
    `${escapeHtml(source)}</pre></egg-playground>`,
  ].join("\n");
}
