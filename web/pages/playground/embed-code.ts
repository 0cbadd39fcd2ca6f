/** The three ways to put a program, live, in another page. `page` is the playground's address. */

import { dedent, splitCell } from "../../../wasm/library/cells/header.js";
import { withOptions, writeFence } from "../../../wasm/library/cells/write.js";
import type { Program } from "../../shared/storage/program.js";
import { encodeFragment } from "../../shared/storage/share-link.js";

/** As references: all that means something to HTML, to Markdown or to a site's templates. */
function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

const attribute = (value: string) => escaped(value, /[&<>"]/g);

function scriptTag(page: string): string {
  return `<script src="${attribute(new URL("egg-playground.js", page).href)}"></script>`;
}

export function fenceCode({ source, extras }: Program, page: string): string {
  const text = extras ? withOptions(source, { extras: "true" }) : source;
  return `${scriptTag(page)}\n\n${writeFence(text).trimEnd()}`;
}

/** On one line and in a `<div>`, which every Markdown leaves alone; `v-pre` tells Vue to. */
export function embedCode({ source, extras }: Program, page: string): string {
  const program = splitCell(source).source;
  const flags = (extras ? " extras" : "") + (dedent(program) === program ? "" : " verbatim");
  // HTML drops a line feed right after <pre>, and MDX the space around one.
  const text = escaped(source, /[&<>{}[\]*_`~$\\]/g)
    .replace(/^\n|(?<=[ \t])\n|\n(?=[ \t])/g, "<span>\n</span>")
    .replace(/[\t\n]/g, (space) => escaped(space, /\s/));
  const cell = `<egg-playground${flags}><pre>${text}</pre></egg-playground>`;
  return `${scriptTag(page)}\n\n<div v-pre>${cell}</div>`;
}

/** Undefined for a program that is too large. */
export async function frameAddress(program: Program, page: string): Promise<string | undefined> {
  const fragment = await encodeFragment(program);
  return fragment && new URL(`embed.html${fragment}`, page).href;
}

/** To keep edits a frame needs storage, and its parent's address to tell them from other frames'. */
export function frameCode(address: string, height: number, keepsEdits = false): string {
  const sandbox = "allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox";
  const rights = keepsEdits
    ? `sandbox="${sandbox} allow-same-origin" referrerpolicy="no-referrer-when-downgrade"`
    : `sandbox="${sandbox}"`;
  const size = `width="100%" height="${height}" style="border: 0"`;
  return `<iframe src="${attribute(address)}" title="Egg" ${rights} ${size}></iframe>`;
}
