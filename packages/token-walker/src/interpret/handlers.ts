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

/** Returns its argument, so that TypeScript can infer the types inside a ruleset. */
export function createRuleset<TNode, TEnv = unknown>(
  ruleset: InterpretRuleset<TNode, TEnv>,
): InterpretRuleset<TNode, TEnv> {
  return ruleset;
}

/** A handler that leaves out a token and everything in it. */
export const dropToken: <TNode, TEnv = unknown>(
  token: TextToken,
  helpers: InterpretHelpers<TNode, TEnv>,
) => ResolvedResult<TNode> = () => ({ type: "drop" });

/** A handler that puts a token's interpreted children in its place. */
export function unwrapChildren<TNode, TEnv = unknown>(
  token: TextToken,
  helpers: InterpretHelpers<TNode, TEnv>,
): ResolvedResult<TNode> {
  return { type: "nodes", nodes: helpers.interpretChildren(token.value) };
}

/** Makes an `onUnhandled` handler that shows a placeholder, by default `[unhandled:type]`. */
export function debugUnhandled(
  format: (token: TextToken) => string = (token) => `[unhandled:${token.type}]`,
): (token: TextToken) => TextResult {
  return (token) => ({ type: "text", text: format(token) });
}

/** Makes an `interpret` function from handlers by token type. Only own properties count. */
export function fromHandlerMap<TNode, TEnv = unknown>(
  handlers: Record<string, TokenHandler<TNode, TEnv>>,
): InterpretRuleset<TNode, TEnv>["interpret"] {
  return dispatch(handlers);
}

/** {@link fromHandlerMap} for handlers that may be async. */
export function fromAsyncHandlerMap<TNode, TEnv = unknown>(
  handlers: Record<string, AsyncTokenHandler<TNode, TEnv>>,
): AsyncInterpretRuleset<TNode, TEnv>["interpret"] {
  return dispatch(handlers);
}

/** Returns new handlers whose results pass through `wrap`. */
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

/** {@link wrapHandlers} for handlers that may be async. `wrap` gets the awaited result. */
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
