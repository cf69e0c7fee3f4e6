export * from "@yume-dsl/syntax";

export { getSyntax, resetTokenIdSeed, withSyntax, withTagNameConfig } from "./compat/ambient";
export { createIncrementalDirtyRange } from "./diff/dirty-range";
export * from "./emitter";
export * from "./events";
export { createTagFinder } from "./finder";
export { readEscapedSequence, unescapeInline } from "./handlers/escapes";
export * from "./handlers/factories";
export { materializeTextTokens } from "./handlers/materialize";
export * from "./handlers/pipe";
export { parseIncremental } from "./incremental/document";
export { editBetween } from "./incremental/edit-between";
export { createIncrementalSession } from "./incremental/session";
export * from "./parser";
export { buildPositionTracker, LineIndex } from "./positions";
export { printStructural } from "./print/print";
export { findProblems } from "./problems";
export { createStream, type TokenStream } from "./stream/stream";
export { createTextToken, createToken, createTokenGuard } from "./tokens/create";
export * from "./tokens/stable-id";
export {
  extractText,
  filterTokens,
  mapTokens,
  type MapVisitor,
  type TokenVisitContext,
  walkTokens,
  type WalkVisitor,
} from "./tokens/walk";
export type * from "./types/finder";
export type * from "./types/incremental";
export type {
  DirtyRangeGetter,
  DirtyRangeTester,
  IncrementalDiffRefinementOptions,
  SourceOffsetRange,
  TokenDiffResult,
} from "./types/diff";
export type * from "./types/node";
export type * from "./types/options";
export type * from "./types/position";
export type * from "./types/problem";
export type * from "./types/token";
export * from "./zones";
