import { hasAt, isSpace } from "../strings";
import type { Lexicon } from "./lexicon";
import type { NameRules } from "./names";
import type { Tag } from "./tags";

/** What the end of an unfinished text may be the beginning of. */
export const enum Awaited {
  Head,
  RootEscape,
  BlockEscape,
  RawEscape,
  BlockClose,
  RawClose,
  StrayEnd,
  /** Any other delimiter of arguments. */
  InArguments,
  /** A whole delimiter, whose meaning or extent depends on whether a line break follows. */
  BreakAfterOpener,
  BreakAfterEndTag,
  BreakAfterBracket,
}

export interface HalfDelimiter {
  at: number;
  awaited: Awaited;
}

/** After a lone CR a line may still end; after LF the text no longer matches, and is decided. */
const LINE_BREAK = "\r\n";

function spellings(lexicon: Lexicon, shorthands: Tag[]): [Awaited, string[]][] {
  const { escapeChar, tagOpen, tagClose, endTag, rawOpen, blockOpen, ...rest } = lexicon.syntax;
  const escaped = (tokens: string[]): string[] => tokens.map((token) => escapeChar + token);
  // A bracket of several characters gives way to an end of arguments that starts inside it.
  const endsOfArguments = Array.from({ length: tagClose.length }, (_, overlap) =>
    [endTag, rawOpen, blockOpen].map((end) => tagClose.slice(0, overlap) + end),
  )
    .flat()
    .filter((text) => text.startsWith(tagClose));
  const inArguments = [
    ...escaped(lexicon.escapableInArguments),
    ...endsOfArguments,
    ...shorthands.map(({ name }) => name + tagOpen),
    tagOpen,
    rest.tagDivider,
  ];
  return [
    [Awaited.Head, [rest.tagPrefix]],
    [Awaited.RootEscape, escaped(lexicon.escapableAtRoot)],
    [Awaited.BlockEscape, escaped(lexicon.escapableInBlock)],
    [Awaited.RawEscape, escaped([rest.rawClose])],
    [Awaited.BlockClose, [rest.blockClose + LINE_BREAK]],
    [Awaited.RawClose, [rest.rawClose + LINE_BREAK]],
    [Awaited.StrayEnd, [endTag]],
    [Awaited.InArguments, inArguments],
    [Awaited.BreakAfterOpener, [rawOpen + LINE_BREAK, blockOpen + LINE_BREAK]],
    [Awaited.BreakAfterEndTag, [endTag + LINE_BREAK]],
    [Awaited.BreakAfterBracket, [tagClose + LINE_BREAK]],
  ];
}

/** Finds the delimiters that the end of a text cuts in half, whatever tags are open there. */
export class HalfDelimiters {
  private readonly byFirstUnit = new Map<number, { text: string; awaited: Awaited }[]>();
  /** The length of the longest delimiter, with the line break that it may wait for. */
  longest = 0;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly names: NameRules,
    shorthands: Tag[],
    private readonly allowsSpaces: boolean,
  ) {
    for (const [awaited, texts] of spellings(lexicon, shorthands)) {
      for (const text of texts) {
        const unit = text.charCodeAt(0);
        if (!this.byFirstUnit.has(unit)) this.byFirstUnit.set(unit, []);
        this.byFirstUnit.get(unit)!.push({ text, awaited });
        this.longest = Math.max(this.longest, text.length);
      }
    }
  }

  /** In source order. */
  atEndOf(source: string): HalfDelimiter[] {
    const halves = this.heads(source);
    for (let at = Math.max(0, source.length - this.longest + 1); at < source.length; at++) {
      for (const { text, awaited } of this.byFirstUnit.get(source.charCodeAt(at)) ?? []) {
        if (isCutShort(source, at, text)) halves.push({ at, awaited });
      }
    }
    if (this.allowsSpaces) halves.push(...this.beforeSpaces(source));
    return halves.length > 1 ? halves.sort((a, b) => a.at - b.at) : halves;
  }

  /** Whole openers and closers with nothing after them but spaces and half a line break. */
  beforeSpaces(source: string): HalfDelimiter[] {
    const { rawOpen, blockOpen, rawClose, blockClose } = this.lexicon.syntax;
    const lineEnd = source.length - (source.endsWith(LINE_BREAK[0]) ? 1 : 0);
    let end = lineEnd;
    while (end > 0 && isSpace(source[end - 1])) end--;
    if (end === lineEnd) return [];
    const delimiters: [string, Awaited][] = [
      [rawOpen, Awaited.BreakAfterOpener],
      [blockOpen, Awaited.BreakAfterOpener],
      [rawClose, Awaited.RawClose],
      [blockClose, Awaited.BlockClose],
    ];
    return delimiters
      .filter(([text]) => source.endsWith(text, end))
      .map(([text, awaited]) => ({ at: end - text.length, awaited }));
  }

  /** Whole prefixes with nothing after them but a name and part of a bracket. */
  private heads(source: string): HalfDelimiter[] {
    const { tagPrefix, tagOpen, tagClose, endTag } = this.lexicon.syntax;
    const halves: HalfDelimiter[] = [];
    let nameEnd = 0;
    for (let at = source.indexOf(tagPrefix); at >= 0; at = source.indexOf(tagPrefix, at + 1)) {
      const name = at + tagPrefix.length;
      if (name < source.length) {
        if (!this.names.starts(source.charCodeAt(name))) continue;
        if (name >= nameEnd) nameEnd = this.names.endOfName(source, name + 1);
        if (!isCutShort(source, nameEnd, tagOpen)) continue;
      }
      // An end tag is not stray if its prefix goes on to be a head.
      const bracket = at - tagClose.length;
      if (hasAt(source, bracket, endTag)) halves.push({ at: bracket, awaited: Awaited.StrayEnd });
      halves.push({ at, awaited: Awaited.Head });
    }
    return halves;
  }
}

const isCutShort = (source: string, at: number, text: string): boolean =>
  source.length - at < text.length && text.startsWith(source.slice(at));
