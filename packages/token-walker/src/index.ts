export * from "./compat/aliases";
export { interpretTextAsync, interpretTokensAsync } from "./interpret/async";
export { collectNodes, collectNodesAsync } from "./interpret/collect";
export { flattenText } from "./interpret/flatten";
export {
  createRuleset,
  debugUnhandled,
  dropToken,
  fromAsyncHandlerMap,
  fromHandlerMap,
  unwrapChildren,
  wrapAsyncHandlers,
  wrapHandlers,
} from "./interpret/handlers";
export { interpretText, interpretTokens } from "./interpret/sync";
export type {
  AsyncInterpretHelpers,
  AsyncInterpretResult,
  AsyncInterpretRuleset,
  AsyncResolvedResult,
  AsyncTokenHandler,
  AsyncUnhandledStrategy,
  Awaitable,
  InterpretHelpers,
  InterpretResult,
  InterpretRuleset,
  ResolvedResult,
  TextResult,
  TokenHandler,
  UnhandledStrategy,
} from "./interpret/types";
export { applyLintFixes, selectLintEdits } from "./lint/apply-fixes";
export { lintReading, lintStructural } from "./lint/lint";
export { nearestName } from "./lint/nearest-name";
export type * from "./lint/types";
export type { ParseOverrides, ParserLike } from "./parser-like";
export { enclosingNode, nodeAtOffset, nodePathAtOffset } from "./query/offset";
export type * from "./query/types";
export { findAll, findFirst, walkStructural } from "./query/walk";
export { parseSlice } from "./slice/parse-slice";
export * from "./slice/session";
export * from "./lint/rules";
