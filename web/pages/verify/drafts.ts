/** How the page's files and its Egg program are kept: together, as the source of one draft. */

import type { Transfer } from "../../shared/code-transfer.js";
import { Drafts } from "../../shared/storage/drafts.js";
import { Store } from "../../shared/storage/store.js";

const prefix = "interpreter:";

/** Records under keys that the playground never lists. */
class PrefixedStore extends Store {
  override read(key: string) {
    return super.read(prefix + key);
  }

  override write(key: string, record: object) {
    return super.write(prefix + key, record);
  }

  override remove(key: string): void {
    super.remove(prefix + key);
  }

  override keys(startingWith: string): string[] {
    return super.keys(prefix + startingWith).map((key) => key.slice(prefix.length));
  }
}

export function interpreterDrafts(): Drafts {
  return new Drafts(new PrefixedStore(), new PrefixedStore("sessionStorage"));
}

export const defaultName = "egg.js";

/*
 * One file of the default name is its bare text, as every draft of the second release is. Otherwise
 * each file follows a form feed and a line `//1 NAME`, where 1 is the version of this format, and
 * the program follows one with no name. A form feed in a text has a backslash put after it.
 */
const heading = "\f//1 ";

export function joinFiles({ files, program }: Transfer): string {
  const parts = program === undefined ? files : [...files, { name: "", text: program }];
  const [first] = parts;
  const isBare = parts.length === 1 && first?.name === defaultName;
  if (isBare && !first.text.startsWith(heading)) return first.text;
  return parts
    .map(({ name, text }) => `${heading}${name}\n${text.replaceAll("\f", "\f\\")}`)
    .join("");
}

export function splitFiles(source: string): Transfer {
  if (!source.startsWith(heading)) return { files: [{ name: defaultName, text: source }] };
  const parts = source
    .split(heading)
    .slice(1)
    .map((part) => {
      const [name = ""] = part.split("\n", 1);
      return { name, text: part.slice(name.length + 1).replaceAll("\f\\", "\f") };
    });
  return {
    files: parts.filter(({ name }) => name),
    program: parts.find(({ name }) => !name)?.text,
  };
}
