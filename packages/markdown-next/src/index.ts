export type { DialectName } from "./dialects";
export { findLayout, type MarkdownLayout } from "./layout";
export { asAST } from "./output/as-ast";
export { asHTML } from "./output/as-html";
export { parse, Parser } from "./parser";
export type * from "./types";
