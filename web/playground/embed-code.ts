import type { Program } from "../storage/program.js";

function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** The HTML that puts this program, live, in another page. */
export function embedCode({ source, extras }: Program, page: string): string {
  const script = new URL("egg-playground.js", page).href;
  return [
    `<script src="${escapeHtml(script)}" defer></script>`,
    `<egg-playground${extras ? " extras" : ""}><pre>`,
    `${escapeHtml(source)}</pre></egg-playground>`,
  ].join("\n");
}
