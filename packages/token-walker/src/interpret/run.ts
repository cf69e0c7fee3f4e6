import type { TextToken } from "@yume-dsl/rich-text";
import { Ancestors } from "./ancestors";
import { describe, kindOf } from "./checks";
import { flattenText } from "./flatten";
import type { BaseRuleset, ErrorPhase, NamedStrategy, Resolved } from "./types";

const asError = (thrown: unknown, message: string): Error =>
  thrown instanceof Error ? thrown : new Error(message, { cause: thrown });

/**
 * One interpretation of a document: what each result means and how each failure is reported.
 * Nothing here waits or iterates, so the sync and async interpreters share all of it.
 */
export class Run<TNode, TEnv> {
  private readonly ancestors = new Ancestors<TextToken>();

  constructor(
    private readonly ruleset: BaseRuleset<TNode, TEnv>,
    private readonly env: TEnv,
  ) {}

  /** Marks a token as being interpreted, until `leave`. */
  enter(token: TextToken): void {
    if (this.ancestors.enter(token)) return;
    const error = new Error(`Recursive DSL token detected for type "${token.type}"`);
    throw this.report(error, "traversal", token);
  }

  leave(token: TextToken): void {
    this.ancestors.leave(token);
  }

  /** The node for a token of type `text`. */
  textNode(token: TextToken): TNode {
    const { value } = token;
    if (typeof value === "string") return this.ruleset.createText(value);
    throw this.report(new Error("DSL text token value must be a string"), "traversal", token);
  }

  /** The nodes that a handler's result stands for. */
  nodesOf<TNodes>(result: Resolved<TNodes>, token: TextToken): TNodes | TNode[] {
    // A handler written in JavaScript may have returned nothing.
    switch (result?.type) {
      case "nodes":
        return result.nodes;
      case "text":
        return [this.ruleset.createText(result.text)];
      case "flatten":
        return [this.flattenedNode(token)];
      case "drop":
        return [];
      default: {
        const message = `Unexpected interpret result type: ${describe(result)}`;
        throw this.report(new Error(message, { cause: result }), "internal", token);
      }
    }
  }

  /** The result for an unhandled token when `onUnhandled` is not a function. */
  applyStrategy(strategy: NamedStrategy | undefined, token: TextToken): Resolved<never> {
    const type = strategy ?? "flatten";
    if (type === "flatten" || type === "drop") return { type };
    if (type === "throw") {
      const error = new Error(`No handler defined for DSL token type "${token.type}"`);
      throw this.report(error, "interpret", token);
    }
    const error = new Error(`Unknown unhandled strategy: ${describe(type)}`);
    throw this.report(error, "internal", token);
  }

  /** Reports what `interpret` threw, and returns the error to throw. */
  interpretFailed(thrown: unknown, token: TextToken): Error {
    return this.report(asError(thrown, "DSL token interpretation failed"), "interpret", token);
  }

  /** Reports what `onUnhandled` threw, and returns the error to throw. */
  fallbackFailed(thrown: unknown, token: TextToken): Error {
    return this.report(asError(thrown, describe(thrown)), "interpret", token);
  }

  /** Reports a `nodes` result that cannot be iterated, and returns the error to throw. */
  notIterable(nodes: unknown, token: TextToken): Error {
    const message = `Expected iterable nodes for DSL token type "${token.type}", got ${kindOf(nodes)}`;
    return this.report(new TypeError(message), "internal", token);
  }

  private report(error: Error, phase: ErrorPhase, token: TextToken): Error {
    this.ruleset.onError?.({ error, phase, token, position: token.position, env: this.env });
    return error;
  }

  private flattenedNode(token: TextToken): TNode {
    try {
      return this.ruleset.createText(flattenText(token.value));
    } catch (thrown) {
      throw this.report(asError(thrown, "Failed to flatten DSL token"), "flatten", token);
    }
  }
}
