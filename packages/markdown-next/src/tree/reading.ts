// One reading of a document. Its blocks are on the tape. A node is made of each, with its inlines,
// only when a walk comes to it, so that output needs little more memory than itself.

import { finishBlocks } from "../block/blocks";
import { BlockReader } from "../block/reader";
import type { BlockTape } from "../block/tape";
import { Context, type Settings } from "../context";
import { problemsOf } from "../problems";
import { SourceMap } from "../source/source-map";
import { nodeOf, Siblings, type Store } from "./blocks";
import type { Point, Problem } from "./mdast";
import type { Block, Footnote, Target } from "./nodes";

export class Reading implements Store {
  readonly source: SourceMap;
  readonly context: Context;
  readonly tape: BlockTape;

  /** Takes over from a reader whose source has ended. */
  constructor(reader: BlockReader) {
    finishBlocks(reader);
    this.source = reader.source;
    this.context = reader.context;
    this.tape = reader.tape;
    for (const detail of this.tape.details) this.context.declare(detail);
  }

  /** @param markers Gets the start and end of the markers of each line. */
  static of(text: string, settings: Settings, markers?: number[]): Reading {
    if (typeof text !== "string") {
      throw new TypeError(
        `Expected a string of Markdown, got ${text === null ? "null" : typeof text}`,
      );
    }
    const source = new SourceMap();
    source.end(text);
    return new Reading(new BlockReader(source, new Context(settings), markers));
  }

  /** Walk them once: reading inlines takes from the budget, and finds their problems. */
  get blocks(): Iterable<Block> {
    return new Siblings(this, 0, this.tape.length);
  }

  definition(identifier: string): Target | undefined {
    return this.context.definitions.get(identifier);
  }

  footnote(identifier: string): Footnote | undefined {
    const record = this.context.footnotes.get(identifier);
    return record === undefined ? undefined : (nodeOf(this, record) as Footnote);
  }

  frontMatter(): Block | undefined {
    const type = this.tape.details[0]?.type;
    return type === "yaml" || type === "toml" ? nodeOf(this, 0) : undefined;
  }

  problems(): Iterable<Problem> {
    const { findings, settings } = this.readRest();
    return problemsOf(findings, settings.tags, this.source);
  }

  elementsAsText(): { name: string; start: Point }[] {
    return [...this.readRest().elementsAsText]
      .sort((a, b) => a[1] - b[1])
      .map(([name, offset]) => ({ name, start: this.source.pointAt(offset) }));
  }

  /** Reads what no walk has come to, such as a footnote that is never used. */
  private readRest(): Context {
    for (let record = 0; record < this.tape.length; record++) {
      if (!this.tape.wasRead(record)) nodeOf(this, record);
    }
    return this.context;
  }
}
