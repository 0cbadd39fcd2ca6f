// A chapter that is built as those of Eloquent JavaScript are, with the editors that they use.

import { readFile } from "node:fs/promises";
import { build } from "esbuild";
import { withoutExercises } from "../verify/variants.js";

const stylesheet = `article { max-width: 700px; margin: auto; font-size: 20px }
  details[open] summary { display: none }
  .cm-editor, .CodeMirror { height: 120px }`;

/** Each opens `text` in `parent`, and tells `onEdit` of every new text. */
const editors = {
  fourth: `import { EditorView, keymap } from "@codemirror/view";
    import { defaultKeymap } from "@codemirror/commands";
    const opening = "mousedown";
    function edit(parent, doc, onEdit) {
      const listener = EditorView.updateListener.of((it) => it.docChanged && onEdit(\`\${it.state.doc}\`));
      new EditorView({ parent, doc, extensions: [keymap.of(defaultKeymap), listener] });
    }`,
  third: `import CodeMirror from "codemirror";
    const opening = "click";
    function edit(parent, value, onEdit) {
      CodeMirror(parent, { value }).on("change", (it) => onEdit(it.getValue()));
    }`,
};

// Texts are stored only when a test says so, since the book stores them too late to be relied on.
const behaviour = `
  const unsaved = new Map();
  window.save = () => unsaved.forEach((text, id) => localStorage.setItem(id, text));
  addEventListener(opening, ({ target }) => {
    const block = target.closest?.("pre.snippet");
    if (!block) return;
    const { id } = block.firstChild;
    const wrap = Object.assign(document.createElement("div"), { className: "editor-wrap" });
    block.before(wrap);
    edit(wrap, localStorage.getItem(id) ?? block.textContent, (text) => unsaved.set(id, text));
    block.style.display = "none";
  });`;

const blocks = {
  plain: ["null", 'do(print("a b"), # one\n   print(2))'],
  grammar: ["null", 'call = word "(" words ")"'],
  notOne: ["null", "print(1) print(2)"],
  parser: ["javascript", 'analizar("f(7)");\nJSON.parse("8");'],
  arrays: ["javascript", 'topScope.array = "?";\nrun(`print(length(array(4, 5)))`);'],
  comments: ["javascript", 'function gapLength(text) {\n  return 0;\n}\nparse("# no\\nyes");'],
  set: ["javascript", 'forms["set"] = () => {};\nrun(`set(absent, 1)`);'],
};

/** The files of a site that has the chapter as its index. */
export async function bookFiles(edition, { script, lang = "en" }) {
  const { outputFiles } = await build({
    stdin: { contents: editors[edition] + behaviour, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
  });
  const listed = '["code/language.js"]';
  const snippets = Object.entries(blocks).map(
    ([id, [language, code]]) =>
      `<pre class="snippet" data-language="${language}"><a id="${id}"></a>${code}</pre><p>…</p>`,
  );
  return {
    "code/language.js": withoutExercises,
    "page.js":
      edition === "fourth"
        ? `var page = { load_files: ${listed} }`
        : `var sandboxLoadFiles = ${listed}`,
    "book.js": outputFiles[0].text,
    "book.css": (await readFile("node_modules/codemirror/lib/codemirror.css")) + stylesheet,
    "index.html": `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>A chapter</title>
      <link rel="stylesheet" href="book.css"><script src="${script}" data-book></script><script src="page.js"></script>
      <main><article><h1>A chapter</h1>${snippets.join("")}</article></main><script src="book.js"></script>`,
  };
}
