// A parsed document. Its blocks are on the tape. A node is made of each, with its inlines,
// only when a walk comes to it, so that output needs little more memory than itself.

import { finishBlocks } from "./block/loop";
import { BlockParser, type BlockSettings } from "./block/parser";
import type { BlockTape, Store, Unfinished } from "./block/tape";
import { Context } from "./context";
import type { Point, Problem } from "./mdast-types";
import type { Block, Target } from "./nodes";
import { problemsOf } from "./problems";
import { nodeOf, Siblings } from "./records";
import { SourceMap } from "./source-map";

export class ParseResult implements Store {
  readonly source: SourceMap;
  readonly context: Context<BlockSettings>;
  readonly tape: BlockTape;
  readonly unfinished: Unfinished | undefined;

  /** Takes over from a parser whose source has ended. */
  constructor(parser: BlockParser) {
    this.unfinished = (parser.settings.finishBlocks ?? finishBlocks)(parser);
    this.source = parser.source;
    this.context = parser.context;
    this.tape = parser.tape;
    for (const detail of this.tape.details) this.context.declare(detail);
  }

  /** @param markers Gets the start and end of the markers of each line. */
  static of(text: string, settings: BlockSettings, markers?: number[]): ParseResult {
    if (typeof text !== "string") {
      throw new TypeError(
        `Expected a string of Markdown, got ${text === null ? "null" : typeof text}`,
      );
    }
    const source = new SourceMap();
    source.end(text);
    return new ParseResult(new BlockParser(source, new Context(settings), markers));
  }

  /** Walk them once: reading inlines takes from the budget, and finds their problems. */
  get blocks(): Iterable<Block> {
    return new Siblings(this, 0, this.tape.length);
  }

  definition(identifier: string): Target | undefined {
    return this.context.declarations.get(identifier) as Target | undefined;
  }

  declared(key: string): Block | undefined {
    const record = this.context.declarations.get(key)?.record;
    return record === undefined ? undefined : nodeOf(this, record);
  }

  problems(): Iterable<Problem> {
    return problemsOf(this.readRest(), this.source);
  }

  elementsAsText(): { name: string; start: Point }[] {
    return [...this.readRest().elementsAsText]
      .sort((a, b) => a[1] - b[1])
      .map(([name, offset]) => ({ name, start: this.source.pointAt(offset) }));
  }

  /** Reads what no walk has come to, such as a block that nothing refers to. */
  private readRest(): Context {
    for (let record = 0; record < this.tape.length; record++) {
      if (!this.tape.wasRead(record)) nodeOf(this, record);
    }
    return this.context;
  }
}
