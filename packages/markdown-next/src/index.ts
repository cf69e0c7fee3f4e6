export type { Builder, BuildOptions } from "./builder/types";
export { asAST } from "./compat/as-ast";
export { asHTML } from "./compat/as-html";
export { createMarkdownReader, type MarkdownReader } from "./compat/markdown-reader";
export { parse, Parser } from "./compat/parser";
export { type Prose, readProse } from "./compat/prose";
export type * from "./compat/types";
export type * from "./core/mdast-types";
export type {
  CodeInfo,
  DialectName,
  ElementOptions,
  SyntaxFlags as Extensions,
  TreeOptions,
} from "./core/options";
export type { WriteOptions, WrittenPart, WrittenTag } from "./core/output/tags";
export type { AlertKind } from "./extensions/alerts";
export type { Toml } from "./extensions/front-matter";
export type { InlineMath, Math } from "./extensions/math";
export type { Ruby } from "./extensions/ruby";
export { parseTree } from "./mdast";
export { createTreeSession, type TreeSession } from "./session";
export { createTreeStream, type TreeStream } from "./stream/stream";
export type { Findings } from "./write";
