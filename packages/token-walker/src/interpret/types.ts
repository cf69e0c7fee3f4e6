import type { SourceSpan, TextToken } from "@yume-dsl/rich-text";

/** A value, or a promise of it. */
export type Awaitable<T> = T | Promise<T>;

/** The result that becomes one node, through `createText`. */
export type TextResult = { type: "text"; text: string };

/** The results of both interpreters, which differ only in what may hold the nodes. */
export type Resolved<TNodes> =
  { type: "nodes"; nodes: TNodes } | TextResult | { type: "flatten" } | { type: "drop" };

/** What a token turns into: `nodes`, one `text`, its plain text (`flatten`) or nothing (`drop`). */
export type ResolvedResult<TNode> = Resolved<Iterable<TNode>>;

/** A {@link ResolvedResult}, or `unhandled` to leave the token to `onUnhandled`. */
export type InterpretResult<TNode> = ResolvedResult<TNode> | { type: "unhandled" };

/** A {@link ResolvedResult} whose nodes may arrive asynchronously. */
export type AsyncResolvedResult<TNode> = Resolved<Iterable<TNode> | AsyncIterable<TNode>>;

/** An {@link AsyncResolvedResult}, or `unhandled` to leave the token to `onUnhandled`. */
export type AsyncInterpretResult<TNode> = AsyncResolvedResult<TNode> | { type: "unhandled" };

/** The second argument of a handler. One object serves a whole run. */
export interface InterpretHelpers<TNode, TEnv = unknown> {
  /** The nodes of a token's `value`, made as they are read. They can be read once. */
  interpretChildren: (value: string | TextToken[]) => Iterable<TNode>;
  /** The plain text of a token's `value`. */
  flattenText: (value: string | TextToken[]) => string;
  /** The value that the run was started with. */
  env: TEnv;
}

/** The second argument of an async handler. One object serves a whole run. */
export interface AsyncInterpretHelpers<TNode, TEnv = unknown> {
  /** The nodes of a token's `value`, made as they are read. They can be read once. */
  interpretChildren: (value: string | TextToken[]) => AsyncIterable<TNode>;
  /** The plain text of a token's `value`. */
  flattenText: (value: string | TextToken[]) => string;
  /** The value that the run was started with. */
  env: TEnv;
}

/** Decides what one token turns into. */
export type TokenHandler<TNode, TEnv = unknown> = (
  token: TextToken,
  helpers: InterpretHelpers<TNode, TEnv>,
) => ResolvedResult<TNode>;

/** Decides what one token turns into, now or later. */
export type AsyncTokenHandler<TNode, TEnv = unknown> = (
  token: TextToken,
  helpers: AsyncInterpretHelpers<TNode, TEnv>,
) => Awaitable<AsyncResolvedResult<TNode>>;

export type NamedStrategy = "throw" | "flatten" | "drop";

/** What to do with an unhandled token: throw, keep its plain text, drop it, or ask a handler. */
export type UnhandledStrategy<TNode, TEnv = unknown> = NamedStrategy | TokenHandler<TNode, TEnv>;

/** An {@link UnhandledStrategy} whose handler may be async. */
export type AsyncUnhandledStrategy<TNode, TEnv = unknown> =
  NamedStrategy | AsyncTokenHandler<TNode, TEnv>;

export type ErrorPhase = "interpret" | "flatten" | "traversal" | "internal";

export interface BaseRuleset<TNode, TEnv> {
  /** Makes the node for a piece of text. The text is not escaped: for HTML, do that here. */
  createText: (text: string) => TNode;
  /** Is told of an error just before it is thrown. It cannot make the run go on. */
  onError?: (context: {
    error: Error;
    phase: ErrorPhase;
    token?: TextToken;
    /** The token's position, if it was parsed with `trackPositions`. */
    position?: SourceSpan;
    env: TEnv;
  }) => void;
}

/** How tokens become nodes of one output format. */
export interface InterpretRuleset<TNode, TEnv = unknown> extends BaseRuleset<TNode, TEnv> {
  /** Is called for each token whose type is not `text`. */
  interpret: (token: TextToken, helpers: InterpretHelpers<TNode, TEnv>) => InterpretResult<TNode>;
  /** Applies when `interpret` answers `unhandled`. The default is `"flatten"`. */
  onUnhandled?: UnhandledStrategy<TNode, TEnv>;
}

/** An {@link InterpretRuleset} whose `interpret` and `onUnhandled` may be async. */
export interface AsyncInterpretRuleset<TNode, TEnv = unknown> extends BaseRuleset<TNode, TEnv> {
  /** Is called for each token whose type is not `text`, one token at a time. */
  interpret: (
    token: TextToken,
    helpers: AsyncInterpretHelpers<TNode, TEnv>,
  ) => Awaitable<AsyncInterpretResult<TNode>>;
  /** Applies when `interpret` answers `unhandled`. The default is `"flatten"`. */
  onUnhandled?: AsyncUnhandledStrategy<TNode, TEnv>;
}
