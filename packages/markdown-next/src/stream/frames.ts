// Makes the tree of a preview. The node of a finished record is made once and kept. The others are
// made for each frame, and keep their identity too for as long as they come out the same.

import type { Root, RootContent } from "mdast";
import { preview } from "../block/preview";
import type { BlockReader } from "../block/reader";
import { type BlockTape, Kind } from "../block/tape";
import { BUDGET_PER_CHARACTER, Context, LONGEST_HELD } from "../context";
import type { Frontier } from "../inline/leaf-text";
import type { Grammar } from "../inline/reader";
import type { SourceMap } from "../source/source-map";
import { nodeOf, Siblings, type Store, type Unfinished } from "../tree/blocks";
import type { Range } from "../tree/nodes";
import { asPending } from "../tree/pending";
import { Converter, type Growth } from "../tree/to-mdast";
import { type Branch, Branches } from "./branches";
import { GrowingTexts } from "./growing-texts";
import { lengthOfHalfMarkup } from "./half-html";
import { unfinishedGrammarFor } from "./inline/grammar";
import { keepUnchanged } from "./keep-unchanged";
import { shownLengthOf } from "./open-line";
import { waitFor } from "./pace";
import { References } from "./references";

const endOf = (node: RootContent | undefined): number | undefined => node?.position!.end.offset;

const isAllHeld = (node: RootContent): boolean =>
  node.type === "paragraph"
    ? node.children.length === 0
    : node.type === "html" && node.value === "";

export class Frames implements Store, Unfinished, Growth {
  readonly source: SourceMap;
  readonly tape: BlockTape;
  /** Not the reader's, which must come to the end as it would have with no frames. */
  readonly context: Context;
  readonly unfinished = this;
  readonly pending = new Set<object>();

  private readonly converter: Converter;
  private readonly grammar: Grammar;
  private readonly references: References;
  private readonly branches = new Branches();
  private readonly texts = new GrowingTexts();

  // As they were before the preview
  private settledLength = 0;
  private openRecords: number[] = [];

  private arrived = 0;
  private shown = 0;
  private openLeaf = -1;
  /** How much was read again for new definitions, and when. */
  private renewal = { length: 0, at: 0 };

  constructor(private readonly reader: BlockReader) {
    this.source = reader.source;
    this.tape = reader.tape;
    this.context = new Context(reader.settings);
    // The opener of an unknown tag is taken at its word, as any other is.
    this.context.lastCloser.raw = this.context.lastCloser.block = Infinity;
    this.converter = new Converter(this.source, this);
    this.grammar = unfinishedGrammarFor(reader.settings);
    this.references = new References(this.context);
    reader.onGoingBack = () => {
      this.branches.cutBackTo(this.tape.length, reader.openRecords);
      this.references.cutBackTo(this.tape);
      this.texts.forget();
    };
  }

  next(): Root {
    const { reader, source, tape, context } = this;
    const arrived = source.length + source.openLine.length;
    const shownLength = shownLengthOf(reader);
    const settledDetails = tape.details.length;
    const isOnTrial = reader.trial !== undefined;
    context.budget += BUDGET_PER_CHARACTER * (arrived - this.arrived);
    this.arrived = arrived;
    this.shown = source.length + shownLength;
    this.settledLength = tape.length;
    this.openRecords = reader.openRecords;
    this.texts.startFrame(source.length);
    if (this.pending.size > 0) this.pending.clear();
    if (context.findings.length > 0) context.findings.length = 0;

    return source.asIfEnded(shownLength, () =>
      preview(reader, arrived, (openLeaf) => {
        this.openLeaf = openLeaf;
        this.references.catchUp(tape, settledDetails, isOnTrial);
        this.outdateReferrers();
        const children = this.childrenOf(new Siblings(this, 0, tape.length));
        const position = this.converter.position(0, this.shown);
        return { type: "root", children, data: { pending: true }, position };
      }),
    );
  }

  childrenOf({ first, end }: Siblings): RootContent[] {
    const { tape } = this;
    const branch = this.branches.at(first);
    const { nodes, records, shown } = branch;
    if (branch.stale) this.renew(branch);
    for (
      ;
      branch.next < end && this.isFinished(branch.next);
      branch.next = tape.next(branch.next)
    ) {
      records.push(branch.next);
      nodes.push(this.nodeAt(branch.next, shown[nodes.length]));
    }
    const rest: RootContent[] = [];
    for (let record = branch.next; record < end; record = tape.next(record)) {
      if (this.isHeld(record)) continue;
      const node = this.nodeAt(record, shown[nodes.length + rest.length]);
      if (!isAllHeld(node)) rest.push(node);
    }
    return (branch.shown = nodes.concat(rest));
  }

  frontierOf(record: number): Frontier | undefined {
    if (record !== this.openLeaf) return undefined;
    const { arrived, shown, pending, grammar, tape, context } = this;
    const mayBeHead = context.settings.dialect.tables && tape.kind(record) === Kind.Paragraph;
    return { arrived, shown, mayBeHead, pending, grammar };
  }

  textOf(record: number, range: Range, read: (from: number, to: number) => string): string {
    const { tape, source, arrived } = this;
    const { start } = range;
    let { end } = range;
    if (tape.kind(record) === Kind.Html && tape.isPending(record)) {
      end -= lengthOfHalfMarkup(source.slice(Math.max(start, arrived - LONGEST_HELD), end));
    }
    return this.texts.read(tape.start(record), { start, end }, read);
  }

  private isFinished(record: number): boolean {
    return record < this.settledLength && !this.openRecords.includes(record);
  }

  /** Half the language of a fence, or half the address of a definition. */
  private isHeld(record: number): boolean {
    const { tape } = this;
    const { openLineStart } = this.reader;
    const start = tape.start(record);
    const kind = tape.kind(record);
    if (this.arrived - start > LONGEST_HELD) return false;
    const type = kind === Kind.Detailed ? tape.details[tape.extra(record)].type : undefined;
    if (type === "fence") return start >= openLineStart;
    return type === "definition" && tape.end(record) > openLineStart;
  }

  private nodeAt(record: number, old: RootContent | undefined): RootContent {
    const { context } = this;
    const { budget } = context;
    const isFinished = this.isFinished(record);
    const lean = nodeOf(this, record);
    this.references.noteSought(isFinished ? record : undefined);
    if (!isFinished) context.budget = budget;
    const node = this.converter.block(lean);
    if (this.tape.isPending(record)) return asPending(node);
    return endOf(node) === endOf(old) ? keepUnchanged(node, old) : node;
  }

  private outdateReferrers(): void {
    const { references, renewal, arrived } = this;
    if (references.stale.size === 0 || arrived - renewal.at < waitFor(renewal.length)) return;
    for (const record of references.stale) this.branches.outdate(record);
    references.stale.clear();
    this.renewal = { length: 0, at: arrived };
  }

  private renew(branch: Branch): void {
    const { nodes, records, stale } = branch;
    branch.stale = undefined;
    for (const index of stale!) {
      this.renewal.length += this.tape.end(records[index]) - this.tape.start(records[index]);
      nodes[index] = this.nodeAt(records[index], nodes[index]);
    }
  }
}
