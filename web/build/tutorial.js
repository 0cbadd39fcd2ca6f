import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundle, importSource, site } from "./bundle.js";
import { escapeHtml, renderChapter } from "./markdown.js";

const source = "web/tutorial";
const folder = join(site, "tutorial");

/** A page with fewer sections is short enough to do without a list of them. */
const leastListedSections = 5;

const { languages, locales } = await importSource("wasm/locales/locale.ts");
const { pageText } = await importSource("web/locales/page-text.ts");

/** @param {string} locale */
const nameOf = (locale) => (locale === "en" ? "index" : locale);

/**
 * @param {string} locale
 * @param {string[]} translations
 */
function languageLinks(locale, translations) {
  const links = translations.map((other) => {
    const current = other === locale ? ' aria-current="page"' : "";
    return `<a href="${nameOf(other)}.html" lang="${other}"${current}>${languages[other].name}</a>`;
  });
  return `<nav aria-label="${pageText(locale).tutorial.languages}">${links.join("")}</nav>`;
}

/**
 * @param {string} locale
 * @param {{ anchor: string, text: string }[]} sections
 */
function contents(locale, sections) {
  if (sections.length < leastListedSections) return "";
  const items = sections.map(
    ({ anchor, text }) => `<li><a href="#${anchor}">${escapeHtml(text)}</a>`,
  );
  return `<nav class="contents" aria-label="${pageText(locale).tutorial.contents}"><ol>${items.join("")}</ol></nav>\n`;
}

/**
 * The script is not deferred, so that each cell has its size before the page is first drawn.
 * @param {string} locale
 * @param {string[]} translations
 */
async function page(locale, translations) {
  const markdown = await readFile(join(source, `${nameOf(locale)}.md`), "utf8");
  const { title, sections, html } = renderChapter(markdown);
  return `<!doctype html>
<html lang="${locale}" dir="${languages[locale].direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="tutorial.css">
<script src="../egg-playground.js"></script>
</head>
<body>
<header>
<a href="../index.html"><img src="../icon.svg" alt="" width="24" height="24">Egg Playground</a>
${languageLinks(locale, translations)}
</header>
<main>
${html.replace("<h2", () => `${contents(locale, sections)}<h2`)}</main>
<footer>${pageText(locale).tutorial.credit}</footer>
</body>
</html>
`;
}

export async function buildTutorial() {
  const files = await readdir(source);
  const translations = locales.filter((/** @type {string} */ locale) =>
    files.includes(`${nameOf(locale)}.md`),
  );
  await mkdir(folder);
  await bundle({ entryPoints: [join(source, "tutorial.css")], outdir: folder });
  for (const locale of translations) {
    await writeFile(join(folder, `${nameOf(locale)}.html`), await page(locale, translations));
  }
}
