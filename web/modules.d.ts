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

/**
 * A file as a text, by its path from the top of the repository: a script or a style sheet with all
 * its imports, or wasm, zlib-compressed, in base64.
 */
declare module "egg:text/*" {
  const text: string;
  export default text;
}
