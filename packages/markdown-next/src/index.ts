export type { DialectName, Extensions } from "./dialects";
export { createMarkdownReader, type MarkdownReader, parseTree } from "./markdown-reader";
export { asAST } from "./output/as-ast";
export { asHTML } from "./output/as-html";
export { parse, Parser } from "./parser";
export { type Prose, readProse } from "./compat/prose";
export type * from "./tree/mdast";
export type * from "./types";
