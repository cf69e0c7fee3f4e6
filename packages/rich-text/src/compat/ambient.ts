// The published package's older way to choose a syntax: as state around a call, and not as an option.

import type { SyntaxConfig, TagNameConfig } from "@yume-dsl/syntax";
import { runInScope, type Scope, shared, syntaxOf } from "../scope";

interface DeprecationOptions {
  /** Turns off the deprecation warning for this call. Default: `false`. */
  suppressDeprecation?: boolean;
}

const warned = new Set<string>();

function warnOnce(what: string, instead: string, options?: DeprecationOptions): void {
  if (options?.suppressDeprecation || warned.has(what)) return;
  warned.add(what);
  console.warn(`[yume-dsl] Deprecated: ${what} is deprecated. Use ${instead} instead.`);
}

function runWith<T>(changes: Scope, run: () => T): T {
  const { scope } = shared;
  const onInherit = (): void => warnOnce("ambient state in parseStructural()", "its options");
  return runInScope({ ...scope, ...changes, ...(!scope.context && { onInherit }) }, run);
}

/**
 * Returns the syntax of the parse or the `withSyntax` call that is running.
 *
 * @deprecated Read `ctx.syntax` instead.
 */
export function getSyntax(options?: DeprecationOptions): SyntaxConfig {
  warnOnce("getSyntax()", "DslContext.syntax", options);
  return syntaxOf();
}

/**
 * Sets the syntax that the helper functions use while `fn` runs.
 *
 * @deprecated Pass `syntax` as an option or in `ctx` instead.
 */
export function withSyntax<T>(syntax: SyntaxConfig, fn: () => T, options?: DeprecationOptions): T {
  warnOnce("withSyntax()", "ParseOptions.syntax or DslContext", options);
  return runWith({ syntax }, fn);
}

/**
 * Sets the rules for tag names that `parseStructural` uses while `fn` runs.
 *
 * @deprecated Pass `tagName` as an option instead.
 */
export function withTagNameConfig<T>(
  config: TagNameConfig,
  fn: () => T,
  options?: DeprecationOptions,
): T {
  warnOnce("withTagNameConfig()", "ParseOptions.tagName", options);
  return runWith({ tagName: config }, fn);
}

/**
 * Resets the counter for the ids of tokens that are created outside a parse.
 *
 * @deprecated Pass `createId` in `ctx` instead.
 */
export function resetTokenIdSeed(): void {
  warnOnce("resetTokenIdSeed()", "DslContext.createId");
  shared.looseTokenCount = 0;
}
