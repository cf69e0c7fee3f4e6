import type { SourceSpan, TextToken } from "@yume-dsl/rich-text";

/** A value, or a promise of that value. */
export type Awaitable<T> = T | Promise<T>;

/** A handler result that becomes one node, which the ruleset's `createText` creates. */
export type TextResult = { type: "text"; text: string };

/**
 * The handler results of the sync and async interpreters, which differ only in the type of `nodes`.
 */
export type Resolved<TNodes> =
  { type: "nodes"; nodes: TNodes } | TextResult | { type: "flatten" } | { type: "drop" };

/**
 * The output for one token: a list of nodes (`nodes`), one piece of text (`text`), the token's
 * plain text (`flatten`), or nothing (`drop`).
 */
export type ResolvedResult<TNode> = Resolved<Iterable<TNode>>;

/** A {@link ResolvedResult}, or `unhandled` to pass the token to `onUnhandled`. */
export type InterpretResult<TNode> = ResolvedResult<TNode> | { type: "unhandled" };

/** A {@link ResolvedResult} whose nodes may arrive asynchronously. */
export type AsyncResolvedResult<TNode> = Resolved<Iterable<TNode> | AsyncIterable<TNode>>;

/** An {@link AsyncResolvedResult}, or `unhandled` to pass the token to `onUnhandled`. */
export type AsyncInterpretResult<TNode> = AsyncResolvedResult<TNode> | { type: "unhandled" };

/** The second argument of a handler. The same object is used for a whole run of the interpreter. */
export interface InterpretHelpers<TNode, TEnv = unknown> {
  /**
   * Interprets a token's `value`, and returns its nodes lazily. The result can be iterated only
   * once.
   */
  interpretChildren: (value: string | TextToken[]) => Iterable<TNode>;
  /** Returns the plain text of a token's `value`. */
  flattenText: (value: string | TextToken[]) => string;
  /** The `env` value that was passed to the interpreter. */
  env: TEnv;
}

/**
 * The second argument of an async handler. The same object is used for a whole run of the
 * interpreter.
 */
export interface AsyncInterpretHelpers<TNode, TEnv = unknown> {
  /**
   * Interprets a token's `value`, and returns its nodes lazily. The result can be iterated only
   * once.
   */
  interpretChildren: (value: string | TextToken[]) => AsyncIterable<TNode>;
  /** Returns the plain text of a token's `value`. */
  flattenText: (value: string | TextToken[]) => string;
  /** The `env` value that was passed to the interpreter. */
  env: TEnv;
}

/** Returns the output for one token. */
export type TokenHandler<TNode, TEnv = unknown> = (
  token: TextToken,
  helpers: InterpretHelpers<TNode, TEnv>,
) => ResolvedResult<TNode>;

/** Returns the output for one token, or a promise of that output. */
export type AsyncTokenHandler<TNode, TEnv = unknown> = (
  token: TextToken,
  helpers: AsyncInterpretHelpers<TNode, TEnv>,
) => Awaitable<AsyncResolvedResult<TNode>>;

export type NamedStrategy = "throw" | "flatten" | "drop";

/**
 * What to do with an unhandled token: throw an error, keep its plain text, drop it, or call a
 * handler.
 */
export type UnhandledStrategy<TNode, TEnv = unknown> = NamedStrategy | TokenHandler<TNode, TEnv>;

/** An {@link UnhandledStrategy} whose handler may be async. */
export type AsyncUnhandledStrategy<TNode, TEnv = unknown> =
  NamedStrategy | AsyncTokenHandler<TNode, TEnv>;

export type ErrorPhase = "interpret" | "flatten" | "traversal" | "internal";

export interface BaseRuleset<TNode, TEnv> {
  /**
   * Creates the node for a piece of text. The text is not escaped, so escape it here if you output
   * HTML.
   */
  createText: (text: string) => TNode;
  /**
   * Is called with an error just before the error is thrown. It cannot make the interpreter
   * continue. Default: none.
   */
  onError?: (context: {
    error: Error;
    phase: ErrorPhase;
    token?: TextToken;
    /** The token's position, if the text was parsed with `trackPositions`. */
    position?: SourceSpan;
    env: TEnv;
  }) => void;
}

/** The rules that turn tokens into the nodes of one output format. */
export interface InterpretRuleset<TNode, TEnv = unknown> extends BaseRuleset<TNode, TEnv> {
  /** Is called for each token whose type is not `text`. */
  interpret: (token: TextToken, helpers: InterpretHelpers<TNode, TEnv>) => InterpretResult<TNode>;
  /** What to do when `interpret` returns `unhandled`. Default: `"flatten"`. */
  onUnhandled?: UnhandledStrategy<TNode, TEnv>;
}

/** An {@link InterpretRuleset} whose `interpret` and `onUnhandled` may be async. */
export interface AsyncInterpretRuleset<TNode, TEnv = unknown> extends BaseRuleset<TNode, TEnv> {
  /** Is called for each token whose type is not `text`, one token at a time. */
  interpret: (
    token: TextToken,
    helpers: AsyncInterpretHelpers<TNode, TEnv>,
  ) => Awaitable<AsyncInterpretResult<TNode>>;
  /** What to do when `interpret` returns `unhandled`. Default: `"flatten"`. */
  onUnhandled?: AsyncUnhandledStrategy<TNode, TEnv>;
}
