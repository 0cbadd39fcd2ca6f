/** The imports that web/build/bundle.js teaches the bundler. */

declare module "*.egg" {
  const source: string;
  export default source;
}

declare module "*/egg.grammar" {
  export const parser: import("@lezer/lr").LRParser;
  export const space: number;
  export const Comment: number;
  export const StringLiteral: number;
  export const NumberLiteral: number;
  export const Word: number;
  export const FormWord: number;
  export const BuiltinWord: number;
  export const BooleanWord: number;
  export const Dialect_extras: number;
}
