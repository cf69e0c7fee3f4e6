export type { DialectName, Extensions } from "./dialects";
export {
  createMarkdownReader,
  createTreeStream,
  type MarkdownReader,
  parseTree,
} from "./markdown-reader";
export { asAST } from "./output/as-ast";
export { asHTML } from "./output/as-html";
export { parse, Parser } from "./parser";
export { type Prose, readProse } from "./compat/prose";
export type { TreeStream } from "./stream/stream";
export type * from "./tree/mdast";
export type { TreeSession } from "./tree/session";
export type * from "./types";
