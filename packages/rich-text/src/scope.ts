// What a helper falls back on when it is called without `ctx`.

import { createSyntax, type SyntaxConfig, type TagNameConfig } from "@yume-dsl/syntax";
import { sharedByCopies } from "./copies";
import type { StructuralParseOptions } from "./types/options";
import type { DslContext, TextToken } from "./types/token";

export interface Scope {
  /** Each is missing if it is the default. */
  syntax?: SyntaxConfig;
  tagName?: TagNameConfig;
  /** The parse whose handlers are running, if there is one. */
  context?: DslContext;
  /** Is told when a structural parse takes its syntax or name rules from here. */
  onInherit?: () => void;
}

interface Shared {
  scope: Scope;
  /** Numbers the tokens that are made outside any parse. */
  looseTokenCount: number;
  /** See `handlers/materialize.ts`. */
  unescaped: WeakSet<TextToken | TextToken[]>;
}

/** The handlers of one copy may be given to the parser of another. */
export const shared = sharedByCopies<Shared>("yume-dsl 1", {
  scope: {},
  looseTokenCount: 0,
  unescaped: new WeakSet(),
});

export const defaultSyntax = createSyntax();

export function runInScope<T>(inner: Scope, run: () => T): T {
  const outer = shared.scope;
  shared.scope = inner;
  try {
    return run();
  } finally {
    shared.scope = outer;
  }
}

export const syntaxOf = (ctx?: DslContext | SyntaxConfig): SyntaxConfig =>
  ctx ? ((ctx as DslContext).syntax ?? ctx) : (shared.scope.syntax ?? defaultSyntax);

/** Fills in the syntax and name rules that a structural parse inherits from its surroundings. */
export function inheritScope(options: StructuralParseOptions): StructuralParseOptions {
  const { scope } = shared;
  const syntax = options.syntax ?? scope.syntax;
  const tagName = options.tagName ?? scope.tagName;
  if (syntax === options.syntax && tagName === options.tagName) return options;
  scope.onInherit?.();
  return { ...options, syntax, tagName };
}
