/** The tutorial's Markdown as HTML. Its `egg` fences stay code blocks, as on an author's site. */

import { Marked } from "marked";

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

    /** The style sheet hides the `#|` lines, which hold the answers, if no script does. */
    code({ text, lang }) {
      const options = /^(#\|.*\n)*/.exec(text)?.[0] ?? "";
      const header = options && `<span class="options">${escapeHtml(options)}</span>`;
      const program = escapeHtml(text.slice(options.length));
      return `<pre><code class="language-${lang}">${header}${program}</code></pre>\n`;
    },

    /** Two Persian strings would swap places, and turn the brackets between them round. */
    codespan({ text }) {
      const pieces = text.split(/("[^"]*")/).map(escapeHtml);
      return `<code>${pieces.map((piece, at) => (at % 2 ? `<bdi>${piece}</bdi>` : piece)).join("")}</code>`;
    },
  },
});

/** @param {string} markdown */
export function renderChapter(markdown) {
  const tokens = marked.lexer(markdown);
  /** @param {number} depth */
  const headings = (depth) =>
    tokens.flatMap((token) =>
      token.type === "heading" && token.depth === depth ? token.text : [],
    );
  return {
    title: headings(1).join(""),
    sections: headings(2).map((text) => ({
      anchor: anchorOf(text),
      text: text.replaceAll("`", ""),
    })),
    html: marked.parser(tokens),
  };
}
