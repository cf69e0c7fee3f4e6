import type { TextToken } from "@yume-dsl/rich-text";
import { Cursor, type TokenSource } from "./cursor";
import type { Run } from "./run";

/** The nodes for a token that is not text. */
type NodesOfTag<TNode> = (token: TextToken) => Iterable<TNode>;

const NO_NODES: never[] = [];
const END = Symbol("end");

/** Has one object literal for both cases, which lets the engine leave it out of a hot loop. */
function resultOf<TNode>(node: TNode | typeof END): IteratorResult<TNode> {
  const done = typeof node === "symbol" && node === END;
  return { value: done ? undefined : node, done } as IteratorResult<TNode>;
}

/**
 * The generator of the sync interpreter. It is written out because one is made for every tag,
 * and making and resuming a real generator costs more than a typical handler does.
 */
export class NodeIterator<TNode, TEnv> implements Generator<TNode> {
  static {
    // Brings `Symbol.toStringTag`, and the iterator helpers wherever the engine has them.
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(function* () {}).prototype);
  }

  private readonly cursor: Cursor<TNode, TEnv>;
  /** The current tag's nodes, if they came as an array. */
  private nodes: TNode[] = NO_NODES;
  private index = 0;
  /** The current tag's nodes, if they came as any other iterable. */
  private delegate: Iterator<TNode, unknown, unknown> | undefined;
  private running = false;

  constructor(
    private readonly run: Run<TNode, TEnv>,
    private readonly nodesOfTag: NodesOfTag<TNode>,
    source: TokenSource,
  ) {
    this.cursor = new Cursor(run, source);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(sent?: unknown): IteratorResult<TNode> {
    let node: TNode | typeof END;
    if (this.index < this.nodes.length) node = this.nodes[this.index++];
    else node = this.resume(this.advance, sent);
    return resultOf(node);
  }

  return(value?: unknown): IteratorResult<TNode> {
    return this.resume(this.finish, value);
  }

  throw(error: unknown): IteratorResult<TNode> {
    return resultOf(this.resume(this.raise, error));
  }

  /** As in a real generator, re-entry is refused and any error ends the iteration. */
  private resume<T>(action: (this: this, argument: unknown) => T, argument: unknown): T {
    if (this.running) throw new TypeError("Generator is already running");
    this.running = true;
    try {
      return action.call(this, argument);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      this.running = false;
    }
  }

  private advance(sent: unknown): TNode | typeof END {
    if (this.delegate !== undefined) {
      const step = this.delegate.next(sent);
      if (!step.done) return step.value;
      this.delegate = undefined;
    }
    this.nodes = NO_NODES;
    for (let token = this.cursor.next(); token !== undefined; token = this.cursor.next()) {
      if (this.cursor.atText) return this.run.textNode(token);
      const nodes = this.nodesOfTag(token);
      if (Array.isArray(nodes)) {
        if (nodes.length === 0) continue;
        this.nodes = nodes;
        this.index = 1;
        return nodes[0];
      }
      if (nodes instanceof NodeIterator && this.cursor.stepInto(nodes.cursor)) continue;
      if (!nodes?.[Symbol.iterator]) throw this.run.notIterable(nodes, token);
      const delegate = nodes[Symbol.iterator]();
      const step = delegate.next();
      if (step.done) continue;
      this.delegate = delegate;
      return step.value;
    }
    return END;
  }

  private finish(value: unknown): IteratorResult<TNode> {
    // A handler's generator may still yield from a `finally` block.
    const step = this.delegate?.return?.(value) ?? { value, done: true };
    if (step.done) this.close();
    return step;
  }

  private raise(error: unknown): TNode | typeof END {
    if (this.delegate?.throw === undefined) {
      this.delegate?.return?.();
      throw error;
    }
    const step = this.delegate.throw(error);
    if (!step.done) return step.value;
    this.delegate = undefined;
    return this.advance(undefined);
  }

  private close(): void {
    this.nodes = NO_NODES;
    this.delegate = undefined;
    this.cursor.close();
  }
}
