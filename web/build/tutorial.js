import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { importSource, site } from "./bundle.js";
import { escapeHtml, renderChapter } from "./markdown.js";

/** @import { TutorialText } from "../locales/en/page/tutorial.js" */

const folder = join(site, "tutorial");

/** @type {typeof import("../../wasm/locales/locale.js")} */
const { languages, locales } = await importSource("wasm/locales/locale.ts");

/** @param {string} locale */
const fileOf = (locale) => `${locale === "en" ? "index" : locale}.html`;

/** @param {string} locale */
function languageLinks(locale) {
  const links = locales.map((other) => {
    const current = other === locale ? ' aria-current="page"' : "";
    return `<a href="${fileOf(other)}" lang="${other}"${current}>${languages[other].name}</a>`;
  });
  return links.join("");
}

/**
 * web/pages/tutorial/progress.ts fills the empty elements.
 * @param {{ anchor: string, text: string }[]} sections
 * @param {TutorialText} text
 */
function contents(sections, text) {
  const items = sections.map(
    (section) => `<li><a href="#${section.anchor}">${escapeHtml(section.text)}</a><span></span>`,
  );
  return `<nav class="contents" aria-label="${text.contents}"><ol>${items.join("")}</ol><p></p></nav>\n`;
}

/** @param {keyof typeof languages} locale */
async function page(locale) {
  const source = `web/locales/${locale}/tutorial.md`;
  /** @type {{ tutorialText: TutorialText }} */
  const { tutorialText: text } = await importSource(`web/locales/${locale}/page/tutorial.ts`);
  const { title, sections, html } = renderChapter(await readFile(source, "utf8"));
  const note =
    text.translated && `<p class="note">${text.translated(`<code>${source}</code>`)}</p>`;
  const main = html
    .replace("</h1>", () => `</h1>${note ?? ""}`)
    .replace("<h2", () => `${contents(sections, text)}<h2`);
  // The cells' script is not deferred, so that each has its size before the page is first drawn.
  return `<!doctype html>
<html lang="${locale}" dir="${languages[locale].direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="../icon.svg">
${locales.map((other) => `<link rel="alternate" hreflang="${other}" href="${fileOf(other)}">`).join("\n")}
<link rel="stylesheet" href="../tutorial.css">
<script src="../egg-playground.js"></script>
<script src="../tutorial.js" defer></script>
</head>
<body>
<header>
<a href="../index.html"><img src="../icon.svg" alt="" width="24" height="24">Egg Playground</a>
<nav aria-label="${text.languages}">${languageLinks(locale)}</nav>
</header>
<main>
${main}</main>
<footer>${text.credit}</footer>
</body>
</html>
`;
}

export async function buildTutorial() {
  await mkdir(folder);
  for (const locale of locales) await writeFile(join(folder, fileOf(locale)), await page(locale));
}
