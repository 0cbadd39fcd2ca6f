/** The imports that web/build/bundle.js teaches the bundler. */

declare module "*/egg.grammar" {
  export const parser: import("@lezer/lr").LRParser;
  export const space: number;
  export const commentMark: number;
  export const Comment: number;
  export const StringLiteral: number;
  export const NumberLiteral: number;
  export const Word: number;
  export const FormWord: number;
  export const BuiltinWord: number;
  export const BooleanWord: number;
  export const Dialect_extras: number;
}

/** These come from web/build/carried.js. */

/** A style sheet with all its imports, by its path from the top of the repository. */
declare module "egg:styles/*" {
  const text: string;
  export default text;
}

/** egg.wasm, zlib-compressed, in base64. */
declare module "egg:deflated-wasm" {
  const base64: string;
  export default base64;
}

/** The text of the script that a worker runs. */
declare module "egg:worker-source" {
  const script: string;
  export default script;
}

/** Changes with the runtimes, so that no cache can pair an old one with a new loader. */
declare module "egg:runtime-version" {
  const version: string;
  export default version;
}

/** Of the files beside the playground that its modules fetch. */
declare module "egg:addresses" {
  const addresses: { wasm: string; worker: string; workerIntegrity: string };
  export default addresses;
}

/** The addresses of the scripts that the playground's first script chooses among. */
declare module "egg:scripts" {
  const scripts: {
    main: string;
    texts: Record<import("../wasm/locales/locale.js").Locale, string[]>;
    whole: string;
    outdated: string;
  };
  export default scripts;
}

/** What the service worker keeps: each file's integrity by its address, and the modules' folder. */
declare module "egg:release" {
  const release: { id: string; files: Record<string, string>; parts: string };
  export default release;
}
