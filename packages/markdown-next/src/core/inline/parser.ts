import type { FoundArguments } from "@yume-dsl/rich-text";
import { type BaseSettings, type Context, MAX_NESTING } from "../context";
import type { Excerpt } from "../excerpt";
import type { ProblemCode } from "../mdast-types";
import type { Inline, InlineNode } from "../nodes";
import type { RuleTable } from "../rule-table";
import { CodeSpanSearch } from "./code-spans";
import { foldEmphasis, heightOf, type Item } from "./delimiters";
import type { LeafText } from "./leaf-text";

/** Reads a construct at an offset. Gives the offset to go on from, or nothing if it is not there. */
export type InlineRule = (parser: InlineParser, at: number) => number | undefined;

/** The rules that are in use. */
export interface Grammar {
  /** Matches up to the next opener, or not quite as far. */
  plainText: RegExp;
  rulesAt: RuleTable<InlineRule>;
  /** Takes the place of the parser's `finish`. */
  finish?(parser: InlineParser): Inline[];
}

export interface InlineSettings extends BaseSettings {
  grammar: Grammar;
  /** For the text where a stream stops. `addTailGrammar` sets it. */
  tailGrammar?: Grammar;
  /** Whether the characters around a delimiter run are of a script that needs no space there. */
  isUnspaced?(before: string, after: string): boolean;
  /** Whether an offset lies in a URL that a rule further on will take whole. */
  isInUrl?(source: string, at: number): boolean;
}

/** A `[`, `![` or the like, which is text unless something closes it. */
export interface InlineOpener {
  /** Its place in the list of items. */
  index: number;
  start: number;
  end: number;
}

/** What the scanner found in a tag's arguments. A collection is missing while it would be empty. */
export interface ArgumentOffsets {
  /** The arguments without the escapes of the tag language. The leaf's text is its parent. */
  content: Excerpt;
  dividers: Set<number> | undefined;
  /** How many more of them may end an argument. The others are text. */
  cuts: number;
  /** The offsets of the characters that were escaped. */
  escaped: Set<number> | undefined;
  /** By their offset in the leaf's text. */
  tags: Map<number, FoundArguments> | undefined;
  /** Whether the arguments stop only because a stream's text does. */
  isOpen: boolean;
}

/** The state of parsing the text of a leaf, or the arguments of a tag in it. */
export class InlineParser {
  readonly source: string;
  readonly context: Context<InlineSettings>;
  readonly settings: InlineSettings;
  /** Where the plain text begins that is not yet among the items. */
  textStart = 0;
  readonly items: Item[] = [];
  readonly brackets: InlineOpener[] = [];
  /** The nearest opener that only its own line can close. */
  lineOpener: InlineOpener | undefined = undefined;
  /** Where the last bracket ended. A label cannot hold one. */
  lastBracketEnd = 0;
  /** Where the last link ended. A link cannot hold one. */
  lastLinkEnd = 0;
  inRawLink = false;
  /** The markers of the added delimiters that seem to be open. */
  openMarkers: Set<string> | undefined = undefined;
  /** The offsets of characters that are text whatever they look like. */
  literals: Set<number> | undefined;
  /** How many prefixes were left as text. Each explains one end tag that closes nothing. */
  looseHeads = 0;
  /** Where a tag ends that is text as a whole, with the tags in it. */
  tagsResumeAt = 0;
  /** Where the name ends of the last head that an escape made text of, until its end tag comes. */
  escapedHeadEnd = -1;

  /** By what was sought, the offset before which no search need start: the last one failed there. */
  private failures: Map<string, number> | undefined = undefined;
  private spans: CodeSpanSearch | undefined = undefined;

  constructor(
    readonly leaf: LeafText<InlineSettings>,
    readonly depth: number,
    readonly offsets: ArgumentOffsets | undefined,
  ) {
    this.source = (offsets?.content ?? leaf.excerpt).text;
    this.context = leaf.context;
    this.settings = leaf.context.settings;
    this.literals = offsets?.escaped;
  }

  /** How many levels of markup still fit. */
  get room(): number {
    return MAX_NESTING - this.depth;
  }

  get codeSpans(): CodeSpanSearch {
    return (this.spans ??= new CodeSpanSearch(this.source));
  }

  /** Where a character stands in the leaf's text. */
  toLeaf(offset: number): number {
    return this.offsets ? this.offsets.content.toParent(offset) : offset;
  }

  fromLeaf(offset: number): number {
    return this.offsets ? this.offsets.content.fromParent(offset) : offset;
  }

  noteFailure(sought: string, end: number): void {
    (this.failures ??= new Map()).set(sought, end);
  }

  wouldFail(sought: string, at: number): boolean {
    return at < (this.failures?.get(sought) ?? 0);
  }

  reportLimit(code: ProblemCode, start: number, end: number): void {
    this.leaf.reportLimit(code, this.toLeaf(start), this.toLeaf(end - 1) + 1);
  }

  /** Puts an item in place of a range of the source, and gives the end of that range. */
  add(item: Item, start: number, end: number): number {
    this.addTextUpTo(start);
    this.items.push(item);
    return (this.textStart = end);
  }

  addNode<Node extends InlineNode>(node: Node): number {
    return this.add(node, node.start, node.end);
  }

  open(start: number, end: number): InlineOpener {
    this.add(this.source.slice(start, end), start, end);
    return { index: this.items.length - 1, start, end };
  }

  /** Makes text again of the bare URLs after an opener. */
  unlinkAfter({ index }: Pick<InlineOpener, "index">): void {
    const { items } = this;
    for (let at = index + 1; at < items.length; at++) {
      const item = items[at];
      if (typeof item !== "string" && item.type === "link" && item.isBare) {
        items[at] = item.children[0];
      }
    }
  }

  /**
   * Puts a node in place of an opener, of its closer from `start` to `end`, and of all between.
   * If that would nest too deep, opener and closer stay text.
   */
  close(
    opener: InlineOpener,
    start: number,
    end: number,
    wrap: (children: Inline[]) => Inline,
  ): number {
    const { items, brackets, room } = this;
    this.addTextUpTo(start);
    const children = foldEmphasis(items, opener.index + 1, room - 1, this);
    const fits = heightOf(children) < room;
    // Whatever opened before something that does not fit would not fit either.
    const firstDropped = fits ? opener.index : 0;
    while (brackets.length > 0 && brackets[brackets.length - 1].index >= firstDropped) {
      brackets.pop();
    }
    if (this.lineOpener && this.lineOpener.index >= firstDropped) this.lineOpener = undefined;

    while (items.length > opener.index + 1) items.pop();
    if (fits) items[opener.index] = wrap(children);
    else {
      for (const child of children) items.push(child);
      this.reportLimit("DEPTH_LIMIT", opener.start, end);
    }
    this.textStart = fits ? end : start;
    return end;
  }

  finish(): Inline[] {
    if (this.items.length === 0) return [this.source];
    this.addTextUpTo(this.source.length);
    return foldEmphasis(this.items, 0, this.room, this);
  }

  addTextUpTo(end: number): void {
    if (end > this.textStart) this.items.push(this.source.slice(this.textStart, end));
  }
}
