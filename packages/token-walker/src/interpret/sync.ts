import type { TextToken } from "@yume-dsl/rich-text";
import type { ParserLike } from "../parser-like";
import { flattenText } from "./flatten";
import { NodeIterator } from "./node-iterator";
import { Run } from "./run";
import type { InterpretHelpers, InterpretResult, InterpretRuleset, ResolvedResult } from "./types";

function interpret<TNode, TEnv>(
  loadTokens: () => TextToken[],
  ruleset: InterpretRuleset<TNode, TEnv>,
  env: TEnv,
): Generator<TNode> {
  const run = new Run(ruleset, env);
  const helpers: InterpretHelpers<TNode, TEnv> = {
    interpretChildren: (value) => new NodeIterator(run, nodesOfTag, value),
    flattenText,
    env,
  };

  function fallBack(token: TextToken): ResolvedResult<TNode> {
    const { onUnhandled } = ruleset;
    if (typeof onUnhandled !== "function") return run.applyStrategy(onUnhandled, token);
    try {
      return onUnhandled(token, helpers);
    } catch (thrown) {
      throw run.fallbackFailed(thrown, token);
    }
  }

  function nodesOfTag(token: TextToken): Iterable<TNode> {
    let result: InterpretResult<TNode>;
    try {
      result = ruleset.interpret(token, helpers);
    } catch (thrown) {
      throw run.interpretFailed(thrown, token);
    }
    return run.nodesOf(result?.type === "unhandled" ? fallBack(token) : result, token);
  }

  return new NodeIterator(run, nodesOfTag, loadTokens);
}

/**
 * Turns tokens into output nodes, lazily. A token is interpreted only when its first node is
 * requested.
 */
export function interpretTokens<TNode, TEnv = unknown>(
  tokens: TextToken[],
  ruleset: InterpretRuleset<TNode, TEnv>,
  env: TEnv,
): Generator<TNode> {
  return interpret(() => tokens, ruleset, env);
}

/** Parses `input` when the first node is requested, and then works like {@link interpretTokens}. */
export function interpretText<TNode, TEnv = unknown>(
  input: string,
  parser: ParserLike,
  ruleset: InterpretRuleset<TNode, TEnv>,
  env: TEnv,
): Generator<TNode> {
  return interpret(() => parser.parse(input), ruleset, env);
}
