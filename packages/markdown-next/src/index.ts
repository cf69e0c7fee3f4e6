export type { DialectName } from "./dialects";
export { asAST } from "./output/as-ast";
export { asHTML } from "./output/as-html";
export { parse, Parser } from "./parser";
export { type Prose, readProse } from "./prose";
export type * from "./types";
