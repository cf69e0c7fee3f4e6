import type { TextToken } from "@yume-dsl/rich-text";
import type {
  AsyncInterpretHelpers,
  AsyncInterpretRuleset,
  AsyncResolvedResult,
  AsyncTokenHandler,
  Awaitable,
  InterpretHelpers,
  InterpretRuleset,
  ResolvedResult,
  TextResult,
  TokenHandler,
} from "./types";

type Handler<THelpers, TResult> = (token: TextToken, helpers: THelpers) => TResult;

function dispatch<THelpers, TResult>(
  handlers: Record<string, Handler<THelpers, TResult>>,
): Handler<THelpers, TResult | { type: "unhandled" }> {
  return (token, helpers) => {
    const { type } = token;
    const handler = Object.hasOwn(handlers, type) ? handlers[type] : undefined;
    return handler ? handler(token, helpers) : { type: "unhandled" };
  };
}

function mapHandlers<THandler>(
  handlers: Record<string, THandler>,
  change: (handler: THandler) => THandler,
): Record<string, THandler> {
  // Unlike assignment, `fromEntries` keeps a handler named `__proto__`.
  return Object.fromEntries(
    Object.entries(handlers).map(([type, handler]) => [type, change(handler)]),
  );
}

/**
 * Returns its argument unchanged. Use it so that TypeScript can infer the types inside a ruleset.
 */
export function createRuleset<TNode, TEnv = unknown>(
  ruleset: InterpretRuleset<TNode, TEnv>,
): InterpretRuleset<TNode, TEnv> {
  return ruleset;
}

/** A handler that omits a token and all its children from the output. */
export const dropToken: <TNode, TEnv = unknown>(
  token: TextToken,
  helpers: InterpretHelpers<TNode, TEnv>,
) => ResolvedResult<TNode> = () => ({ type: "drop" });

/** A handler that replaces a token with its interpreted children. */
export function unwrapChildren<TNode, TEnv = unknown>(
  token: TextToken,
  helpers: InterpretHelpers<TNode, TEnv>,
): ResolvedResult<TNode> {
  return { type: "nodes", nodes: helpers.interpretChildren(token.value) };
}

/**
 * Creates an `onUnhandled` handler that outputs a placeholder. The default placeholder is
 * `[unhandled:type]`, with the token's type.
 */
export function debugUnhandled(
  format: (token: TextToken) => string = (token) => `[unhandled:${token.type}]`,
): (token: TextToken) => TextResult {
  return (token) => ({ type: "text", text: format(token) });
}

/**
 * Creates an `interpret` function from a map of token types to handlers. Inherited properties of
 * the map are ignored.
 */
export function fromHandlerMap<TNode, TEnv = unknown>(
  handlers: Record<string, TokenHandler<TNode, TEnv>>,
): InterpretRuleset<TNode, TEnv>["interpret"] {
  return dispatch(handlers);
}

/** Works like {@link fromHandlerMap}, for handlers that may be async. */
export function fromAsyncHandlerMap<TNode, TEnv = unknown>(
  handlers: Record<string, AsyncTokenHandler<TNode, TEnv>>,
): AsyncInterpretRuleset<TNode, TEnv>["interpret"] {
  return dispatch(handlers);
}

/** Returns new handlers that pass the result of each original handler through `wrap`. */
export function wrapHandlers<TNode, TEnv = unknown>(
  handlers: Record<string, TokenHandler<TNode, TEnv>>,
  wrap: (
    result: ResolvedResult<TNode>,
    token: TextToken,
    helpers: InterpretHelpers<TNode, TEnv>,
  ) => ResolvedResult<TNode>,
): Record<string, TokenHandler<TNode, TEnv>> {
  return mapHandlers(
    handlers,
    (handler) => (token, helpers) => wrap(handler(token, helpers), token, helpers),
  );
}

/**
 * Works like {@link wrapHandlers}, for handlers that may be async. `wrap` receives the awaited
 * result.
 */
export function wrapAsyncHandlers<TNode, TEnv = unknown>(
  handlers: Record<string, AsyncTokenHandler<TNode, TEnv>>,
  wrap: (
    result: AsyncResolvedResult<TNode>,
    token: TextToken,
    helpers: AsyncInterpretHelpers<TNode, TEnv>,
  ) => Awaitable<AsyncResolvedResult<TNode>>,
): Record<string, AsyncTokenHandler<TNode, TEnv>> {
  return mapHandlers(
    handlers,
    (handler) => async (token, helpers) => wrap(await handler(token, helpers), token, helpers),
  );
}
