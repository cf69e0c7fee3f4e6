// The published package's older way to choose a syntax: as state around a call, and not as an option.

import type { SyntaxConfig, TagNameConfig } from "@yume-dsl/syntax";
import { runInScope, type Scope, shared, syntaxOf } from "../scope";

interface DeprecationOptions {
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

/** @deprecated Read `ctx.syntax`. Gives the syntax of the running parse or `withSyntax` call. */
export function getSyntax(options?: DeprecationOptions): SyntaxConfig {
  warnOnce("getSyntax()", "DslContext.syntax", options);
  return syntaxOf();
}

/** @deprecated Pass `syntax` as an option or in `ctx`. Sets the helpers' syntax while `fn` runs. */
export function withSyntax<T>(syntax: SyntaxConfig, fn: () => T, options?: DeprecationOptions): T {
  warnOnce("withSyntax()", "ParseOptions.syntax or DslContext", options);
  return runWith({ syntax }, fn);
}

/** @deprecated Pass `tagName` as an option. Sets `parseStructural`'s name rules while `fn` runs. */
export function withTagNameConfig<T>(
  config: TagNameConfig,
  fn: () => T,
  options?: DeprecationOptions,
): T {
  warnOnce("withTagNameConfig()", "ParseOptions.tagName", options);
  return runWith({ tagName: config }, fn);
}

/** @deprecated Pass `createId` in `ctx`. Starts the ids of tokens made outside a parse again. */
export function resetTokenIdSeed(): void {
  warnOnce("resetTokenIdSeed()", "DslContext.createId");
  shared.looseTokenCount = 0;
}
