// What a helper falls back on when it is called without `ctx`.

import {
  createSyntax,
  DEFAULT_TAG_NAME,
  type SyntaxConfig,
  type TagNameConfig,
} from "@yume-dsl/syntax";
import type { StructuralParseOptions } from "./types/options";
import type { DslContext } from "./types/token";

interface Scope {
  syntax: SyntaxConfig;
  tagName: TagNameConfig;
  /** The parse whose handlers are running, if there is one. */
  context?: DslContext;
}

interface DeprecationOptions {
  suppressDeprecation?: boolean;
}

const outermost: Scope = { syntax: createSyntax(), tagName: DEFAULT_TAG_NAME, context: undefined };
const warned = new Set<string>();
let scope = outermost;
let looseTokenCount = 0;

function warnOnce(what: string, instead: string, options?: DeprecationOptions): void {
  if (options?.suppressDeprecation || warned.has(what)) return;
  warned.add(what);
  console.warn(`[yume-dsl] Deprecated: ${what} is deprecated. Use ${instead} instead.`);
}

export function runInScope<T>(inner: Scope, run: () => T): T {
  const outer = scope;
  scope = inner;
  try {
    return run();
  } finally {
    scope = outer;
  }
}

export const runningParse = (): DslContext | undefined => scope.context;

export const syntaxOf = (ctx?: DslContext | SyntaxConfig): SyntaxConfig =>
  ctx ? ("syntax" in ctx ? ctx.syntax : ctx) : scope.syntax;

/** Numbers the tokens that are made outside any parse. */
export const nextLooseTokenNumber = (): number => looseTokenCount++;

/** Fills in the syntax and name rules that a structural parse inherits from its surroundings. */
export function inheritScope(options: StructuralParseOptions): StructuralParseOptions {
  const inheritsSyntax = !options.syntax && scope.syntax !== outermost.syntax;
  const inheritsNames = !options.tagName && scope.tagName !== outermost.tagName;
  if (!inheritsSyntax && !inheritsNames) return options;
  if (!scope.context) warnOnce("ambient state in parseStructural()", "its options");
  return {
    ...options,
    syntax: options.syntax ?? scope.syntax,
    tagName: options.tagName ?? scope.tagName,
  };
}

/** @deprecated Read `ctx.syntax`. Gives the syntax of the running parse or `withSyntax` call. */
export function getSyntax(options?: DeprecationOptions): SyntaxConfig {
  warnOnce("getSyntax()", "DslContext.syntax", options);
  return scope.syntax;
}

/** @deprecated Pass `syntax` as an option or in `ctx`. Sets the helpers' syntax while `fn` runs. */
export function withSyntax<T>(syntax: SyntaxConfig, fn: () => T, options?: DeprecationOptions): T {
  warnOnce("withSyntax()", "ParseOptions.syntax or DslContext", options);
  return runInScope({ ...scope, syntax }, fn);
}

/** @deprecated Pass `tagName` as an option. Sets `parseStructural`'s name rules while `fn` runs. */
export function withTagNameConfig<T>(
  config: TagNameConfig,
  fn: () => T,
  options?: DeprecationOptions,
): T {
  warnOnce("withTagNameConfig()", "ParseOptions.tagName", options);
  return runInScope({ ...scope, tagName: config }, fn);
}

/** @deprecated Pass `createId` in `ctx`. Starts the ids of tokens made outside a parse again. */
export function resetTokenIdSeed(): void {
  warnOnce("resetTokenIdSeed()", "DslContext.createId");
  looseTokenCount = 0;
}
