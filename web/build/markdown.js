/**
 * The tutorial's Markdown as HTML. An `egg` fence becomes a cell, with what follows the word as
 * its attributes. Right after one, these make it an exercise: the fences `egg-output`,
 * `egg-solution` and `egg-checks` (lines of `expression → value`), and quotes that start "Hint:".
 */

import { Marked } from "marked";

/** @import { Token } from "marked" */

/** @param {string} text */
export function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** @param {string} heading */
function anchorOf(heading) {
  return (heading.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-");
}

const marked = new Marked({
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

/** @param {string} code */
const pre = (code) => `<pre>${escapeHtml(code)}</pre>`;

/** @param {string} line */
function check(line) {
  const [expression, value] = line.split(" → ").map(escapeHtml);
  if (!expression || !value) throw new Error(`A check must be "expression → value": ${line}`);
  return `<egg-check expression="${expression}" value="${value}"></egg-check>`;
}

/** @param {Token} token */
function exercisePart(token) {
  if (token.type === "blockquote" && token.text.startsWith("Hint: ")) {
    return `<egg-hint hidden>${marked.parseInline(token.text.slice("Hint: ".length))}</egg-hint>`;
  }
  if (token.type !== "code" || !token.lang?.startsWith("egg-")) return undefined;
  if (token.lang === "egg-checks") return token.text.split("\n").map(check).join("\n");
  if (!["egg-output", "egg-solution"].includes(token.lang)) {
    throw new Error(`There is no kind of fence "${token.lang}".`);
  }
  return `<${token.lang} hidden>${pre(token.text)}</${token.lang}>`;
}

/** @param {string} markdown */
export function renderChapter(markdown) {
  const cellEnd = "</egg-playground>\n";
  const sections = [];
  let title = "";
  let html = "";
  for (const token of marked.lexer(markdown)) {
    const part = exercisePart(token);
    if (part) {
      if (!html.endsWith(cellEnd)) throw new Error(`This must follow an egg fence: ${token.raw}`);
      html = `${html.slice(0, -cellEnd.length)}${part}\n${cellEnd}`;
    } else if (token.type === "code" && /^egg\b/.test(token.lang ?? "")) {
      html += `<egg-playground${token.lang.slice("egg".length)}>${pre(token.text)}\n${cellEnd}`;
    } else {
      html += marked.parser([token]);
    }
    if (token.type !== "heading") continue;
    if (token.depth === 1) title = token.text;
    if (token.depth === 2) {
      sections.push({ anchor: anchorOf(token.text), text: token.text.replaceAll("`", "") });
    }
  }
  return { title, sections, html };
}
