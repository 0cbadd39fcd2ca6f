import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundle, importSource, site } from "./bundle.js";
import { escapeHtml, renderChapter } from "./markdown.js";

const source = "web/tutorial";
const folder = join(site, "tutorial");

/** A page with fewer sections is short enough to do without a list of them. */
const leastListedSections = 5;

const { tutorialText, languageNames, direction } = await importSource("web/locales/tutorial.ts");

/** @param {string} locale */
const nameOf = (locale) => (locale === "en" ? "index" : locale);

/**
 * @param {string} locale
 * @param {string[]} translations
 */
function languageLinks(locale, translations) {
  const links = translations.map((other) => {
    const current = other === locale ? ' aria-current="page"' : "";
    return `<a href="${nameOf(other)}.html" lang="${other}"${current}>${languageNames[other]}</a>`;
  });
  return `<nav aria-label="${tutorialText[locale].languages}">${links.join("")}</nav>`;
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
  return `<nav class="contents" aria-label="${tutorialText[locale].contents}"><ol>${items.join("")}</ol></nav>\n`;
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
<html lang="${locale}" dir="${direction[locale]}">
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
<footer>${tutorialText[locale].credit}</footer>
</body>
</html>
`;
}

export async function buildTutorial() {
  const files = await readdir(source);
  const translations = Object.keys(tutorialText).filter((locale) =>
    files.includes(`${nameOf(locale)}.md`),
  );
  await mkdir(folder);
  await bundle({ entryPoints: [join(source, "tutorial.css")], outdir: folder });
  for (const locale of translations) {
    await writeFile(join(folder, `${nameOf(locale)}.html`), await page(locale, translations));
  }
}
