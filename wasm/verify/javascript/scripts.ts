/** The JavaScript in a reader's file, which may be TypeScript or a page. Lines keep their numbers. */

import { transform } from "sucrase";
import type { SourceFile } from "./protocol.js";

export interface Script extends SourceFile {
  /** A page has several scripts under one name. */
  id: string;
}

const scriptElement = /<!--.*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)(.*?)<\/script\s*>/gis;

function attribute(tag: string, name: string): string | undefined {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i").exec(tag);
  return found?.slice(1).join("");
}

export const asScript = (file: SourceFile): Script => ({ ...file, id: file.name });

/** A page's script from another origin, or one that `find` lacks, is a library for its looks. */
export function scriptsOf(file: SourceFile, find: (specifier: string) => SourceFile): Script[] {
  const { name, text } = file;
  if (!/\.html?$/i.test(name) && !/^\s*</.test(text)) return [asScript(file)];
  return [...text.matchAll(scriptElement)].flatMap(({ 1: tag, 2: code, index }) => {
    if (!tag || !/^(|module|.*(java|ecma)script)$/i.test(attribute(tag, "type") ?? "")) return [];
    const address = attribute(tag, "src");
    if (address === undefined) {
      const linesBefore = text.slice(0, index + tag.length).replace(/[^\n]/g, "");
      return { id: `${name}#${index}`, name, text: linesBefore + code };
    }
    try {
      return /^(\w+:|\/\/)/.test(address) ? [] : asScript(find(`./${address.split("?")[0]}`));
    } catch {
      return [];
    }
  });
}

export const isTypeScript = (name: string) => /\.[cm]?ts$/i.test(name);

/** Throws a SyntaxError that has a `loc`. */
export function withoutTypes(text: string): string {
  return transform(text, { transforms: ["typescript"], disableESTransforms: true }).code;
}
