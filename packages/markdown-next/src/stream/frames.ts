// Makes the tree of a preview. The node of a finished record is made once and kept. The others are
// made for each frame, and keep their identity too for as long as they come out the same.

import type { RootContent } from "mdast";
import type { BlockParser, BlockSettings } from "../core/block/parser";
import { type BlockTape, Kind, type Store, type Unfinished } from "../core/block/tape";
import { BUDGET_PER_CHARACTER, Context, LONGEST_HELD } from "../core/context";
import type { Settings } from "../core/extension";
import type { StreamTail } from "../core/inline/leaf-text";
import type { Root } from "../core/mdast-types";
import type { Range } from "../core/nodes";
import { asPending } from "../core/pending";
import { nodeOf, Siblings } from "../core/records";
import type { SourceMap } from "../core/source-map";
import { addTailGrammar } from "../core/tail-grammar";
import { lengthOfHalfMarkup } from "../extensions/raw-html/tail";
import { Converter, type Growth } from "../mdast";
import { type Branch, Branches } from "./branches";
import { GrowingTexts } from "./growing-texts";
import { keepUnchanged } from "./keep-unchanged";
import { OpenLine } from "./open-line";
import { waitFor } from "./pace";
import { preview } from "./preview";
import { References } from "./references";
import { type Shortcut, shortcutFrom } from "./shortcut";

const endOf = (node: RootContent | undefined): number | undefined => node?.position!.end.offset;

const isAllHeld = (node: RootContent): boolean =>
  node.type === "paragraph"
    ? node.children.length === 0
    : node.type === "html" && node.value === "";

export class Frames implements Store, Unfinished, Growth {
  readonly source: SourceMap;
  readonly tape: BlockTape;
  /** Not the parser's, which must come to the end as it would have with no frames. */
  readonly context: Context<BlockSettings>;
  readonly unfinished = this;
  readonly pending = new Set<object>();

  private readonly converter: Converter;
  private readonly openLine: OpenLine;
  private readonly references: References;
  private readonly branches = new Branches();
  private readonly texts = new GrowingTexts();

  // As they were before the preview
  private settledLength = 0;
  private openRecords: number[] = [];

  private arrived = 0;
  private shown = 0;
  private openLeaf = -1;
  private tail: StreamTail | undefined = undefined;
  private shortcut: Shortcut | undefined = undefined;
  /** How much was read again for new definitions, and when. */
  private renewal = { length: 0, at: 0 };

  constructor(
    private readonly parser: BlockParser,
    settings: Settings,
  ) {
    this.source = parser.source;
    this.tape = parser.tape;
    addTailGrammar(settings);
    this.context = new Context(settings);
    this.context.guesses = this.pending;
    // The opener of an unknown tag is taken at its word, as any other is.
    this.context.lastCloser.raw = this.context.lastCloser.block = Infinity;
    this.converter = new Converter(this.source, settings, this);
    this.openLine = new OpenLine(parser, settings);
    this.references = new References(this.context);
    parser.onGoingBack = () => {
      this.branches.cutBackTo(this.tape.length, parser.openRecords);
      this.references.cutBackTo(this.tape);
      this.texts.forget();
    };
  }

  /** The work that the last preview has done on the inlines that more text may join. */
  get workOnInlines(): number {
    return this.tail?.work ?? 0;
  }

  /** Gives the next frame if that needs no preview. The chunk must be all that the last one lacks. */
  lengthened(chunk: string): Root | undefined {
    const frame = this.shortcut?.(chunk);
    if (frame) this.branches.at(0).shown = frame.children;
    return frame;
  }

  next(): Root {
    const frame = this.previewed();
    const { parser, openLine, references, tail } = this;
    const endsInPlainText = tail !== undefined && !tail.isUnsettled && this.shown === this.arrived;
    this.shortcut =
      references.stale.size === 0
        ? shortcutFrom(frame, parser, openLine, endsInPlainText)
        : undefined;
    return frame;
  }

  private previewed(): Root {
    const { parser, source, tape, context } = this;
    const arrived = source.length + source.openLine.length;
    const shownLength = this.openLine.measure();
    const settledDetails = tape.details.length;
    const isAttempt = parser.attempt !== undefined;
    context.budget += BUDGET_PER_CHARACTER * (arrived - this.arrived);
    this.arrived = arrived;
    this.shown = source.length + shownLength;
    this.settledLength = tape.length;
    this.openRecords = parser.openRecords;
    this.tail = undefined;
    this.texts.startFrame(source.length);
    if (this.pending.size > 0) this.pending.clear();
    if (context.diagnostics.length > 0) context.diagnostics.length = 0;

    return source.asIfEnded(shownLength, () =>
      preview(parser, arrived, (openLeaf) => {
        this.openLeaf = openLeaf;
        this.references.catchUp(tape, settledDetails, isAttempt);
        this.outdateReferrers();
        const children = this.childrenOf(new Siblings(this, 0, tape.length));
        const position = source.positionOf(0, this.shown);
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

  tailOf(record: number): StreamTail | undefined {
    if (record !== this.openLeaf) return undefined;
    const { arrived, shown, pending, tape } = this;
    const isParagraph = tape.kind(record) === Kind.Paragraph;
    return (this.tail ??= { arrived, shown, pending, isParagraph, work: 0, isUnsettled: false });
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

  /** Half the language of a fence, or half the URL of a definition. */
  private isHeld(record: number): boolean {
    const { tape } = this;
    const { openLineStart } = this.parser;
    const start = tape.start(record);
    if (this.arrived - start > LONGEST_HELD) return false;
    const type = tape.detail(record)?.type;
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
