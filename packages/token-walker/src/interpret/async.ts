import type { TextToken } from "@yume-dsl/rich-text";
import type { ParserLike } from "../parser-like";
import { Cursor } from "./cursor";
import { flattenText } from "./flatten";
import { Run } from "./run";
import type {
  AsyncInterpretHelpers,
  AsyncInterpretResult,
  AsyncInterpretRuleset,
  AsyncResolvedResult,
} from "./types";

const isIterable = (nodes: unknown): boolean =>
  Symbol.asyncIterator in Object(nodes) || Symbol.iterator in Object(nodes);

function interpret<TNode, TEnv>(
  loadTokens: () => TextToken[],
  ruleset: AsyncInterpretRuleset<TNode, TEnv>,
  env: TEnv,
): AsyncGenerator<TNode> {
  const run = new Run(ruleset, env);
  const cursorOfChildren = new WeakMap<object, Cursor<TNode, TEnv>>();
  const helpers: AsyncInterpretHelpers<TNode, TEnv> = { interpretChildren, flattenText, env };

  function interpretChildren(value: string | TextToken[]): AsyncIterable<TNode> {
    const cursor = new Cursor(run, value);
    const children = walk(cursor);
    cursorOfChildren.set(children, cursor);
    return children;
  }

  async function fallBack(token: TextToken): Promise<AsyncResolvedResult<TNode>> {
    const { onUnhandled } = ruleset;
    if (typeof onUnhandled !== "function") return run.applyStrategy(onUnhandled, token);
    try {
      return await onUnhandled(token, helpers);
    } catch (thrown) {
      throw run.fallbackFailed(thrown, token);
    }
  }

  async function* walk(cursor: Cursor<TNode, TEnv>): AsyncGenerator<TNode> {
    try {
      for (let token = cursor.next(); token !== undefined; token = cursor.next()) {
        if (cursor.atText) {
          yield run.textNode(token);
          continue;
        }
        let result: AsyncInterpretResult<TNode>;
        try {
          result = await ruleset.interpret(token, helpers);
        } catch (thrown) {
          throw run.interpretFailed(thrown, token);
        }
        const nodes = run.nodesOf(
          result?.type === "unhandled" ? await fallBack(token) : result,
          token,
        );
        const children = cursorOfChildren.get(nodes);
        if (children !== undefined && cursor.stepInto(children)) continue;
        if (!isIterable(nodes)) throw run.notIterable(nodes, token);
        yield* nodes;
      }
    } finally {
      cursor.close();
    }
  }

  return walk(new Cursor(run, loadTokens));
}

/** Turns tokens into output nodes, lazily and in document order. The handlers may be async. */
export function interpretTokensAsync<TNode, TEnv = unknown>(
  tokens: TextToken[],
  ruleset: AsyncInterpretRuleset<TNode, TEnv>,
  env: TEnv,
): AsyncGenerator<TNode> {
  return interpret(() => tokens, ruleset, env);
}

/**
 * Parses `input` when the first node is requested, and then works like
 * {@link interpretTokensAsync}.
 */
export function interpretTextAsync<TNode, TEnv = unknown>(
  input: string,
  parser: ParserLike,
  ruleset: AsyncInterpretRuleset<TNode, TEnv>,
  env: TEnv,
): AsyncGenerator<TNode> {
  return interpret(() => parser.parse(input), ruleset, env);
}
