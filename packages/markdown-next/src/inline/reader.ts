import type { FoundTag, TagLookup } from "@yume-dsl/rich-text";
import type P from "parsimmon";
import { type Context, MAX_NESTING } from "../context";
import { replyAt } from "../parsimmon";
import type { Inline } from "../tree";
import type { CodeSpanSearch } from "./code-spans";
import { foldEmphasis, heightOf, type Item } from "./emphasis";

/** Reads a construct at an offset. Gives the offset to go on from, or nothing if it is not there. */
export type Rule = (reader: Reader, at: number) => number | undefined;

/** A `[`, `![` or ruby bar, which is text unless something closes it. */
export interface Opener {
  /** Its place in the list of items. */
  index: number;
  start: number;
  end: number;
}

/** What the tag language found in a tag's arguments, by offset in their unescaped text. */
export interface Landmarks {
  /** The arguments as written, to which the values of both maps refer. */
  written: string;
  dividers: Map<number, number>;
  tags: Map<number, FoundTag>;
}

/** The state of reading one inline source. */
export class Reader {
  /** Where the plain text begins that is not yet among the items. */
  textStart = 0;
  readonly brackets: Opener[] = [];
  /** The nearest ruby bar on this line. */
  bar: Opener | undefined = undefined;
  /** Where the last bracket ended. A label cannot hold one. */
  lastBracketEnd = 0;
  /** Where the last link ended. A link cannot hold one. */
  lastLinkEnd = 0;
  inRawLink = false;

  // What searches have learnt, so that none reads the same text twice. Made when first needed.
  codeSpans: CodeSpanSearch | undefined = undefined;
  tagAt: TagLookup | undefined = undefined;
  absentEnds: Set<string> | undefined = undefined;

  private readonly items: Item[] = [];

  constructor(
    readonly source: string,
    readonly context: Context,
    readonly depth: number,
    readonly landmarks: Landmarks | undefined,
  ) {}

  /** How many levels of markup still fit. */
  get room(): number {
    return MAX_NESTING - this.depth;
  }

  /** Puts an item in place of a range of the source, and gives the end of that range. */
  add(item: Item, start: number, end: number): number {
    this.addTextUpTo(start);
    this.items.push(item);
    return (this.textStart = end);
  }

  open(start: number, end: number): Opener {
    this.add(this.source.slice(start, end), start, end);
    return { index: this.items.length - 1, start, end };
  }

  /**
   * Puts a node in place of an opener, of its closer from `start` to `end`, and of all between.
   * If that would nest too deep, opener and closer stay text.
   */
  close(opener: Opener, start: number, end: number, wrap: (children: Inline[]) => Inline): number {
    const { items, brackets, room } = this;
    this.addTextUpTo(start);
    const children = foldEmphasis(items, opener.index + 1, room - 1);
    const fits = heightOf(children) < room;
    // Whatever opened before something that does not fit would not fit either.
    const firstDropped = fits ? opener.index : 0;
    while (brackets.length > 0 && brackets[brackets.length - 1].index >= firstDropped) {
      brackets.pop();
    }
    if (this.bar && this.bar.index >= firstDropped) this.bar = undefined;

    while (items.length > opener.index + 1) items.pop();
    if (fits) items[opener.index] = wrap(children);
    else for (const child of children) items.push(child);
    this.textStart = fits ? end : start;
    return end;
  }

  finish(): Inline[] {
    this.addTextUpTo(this.source.length);
    return foldEmphasis(this.items, 0, this.room);
  }

  private addTextUpTo(end: number): void {
    if (end > this.textStart) this.items.push(this.source.slice(this.textStart, end));
  }
}

/** The rule for a construct that needs no state. A parser that gives `undefined` declines. */
export const ruleOf =
  (parser: P.Parser<Inline | undefined>): Rule =>
  (reader, at) => {
    const reply = replyAt(parser, reader.source, at);
    if (!reply.status || reply.value === undefined) return undefined;
    return reader.add(reply.value, at, reply.index);
  };
