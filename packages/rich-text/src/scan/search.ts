// Scans one tag at a time, from wherever it is asked. What a failed search learnt is kept, so a
// thousand unclosed tags cost one pass over the text and not a thousand.

import { buildArguments, formNameOf } from "../build/arguments";
import { MarkdownRanges } from "../compat/markdown-ranges";
import { lowerBound } from "../sorted";
import { hasAt } from "../strings";
import type { ArgumentsLookup, FoundArguments, FoundTag, TagFinderOptions } from "../types/finder";
import { IN_ARGUMENTS, type OpenTag } from "./open-tags";
import { MAX_PASSES, NO_MATCH, Scanner } from "./scanner";
import { Mark, type Tape } from "./tape";

/**
 * How many times over a text may be read, after which no more tags are found in it. Only a caller
 * who asks inside long, deeply nested tags that it has passed over comes near this.
 */
const MAX_READINGS = 16;
/** A shorter text gets the budget of one this long. */
const SHORT_TEXT = 1024;

/** A prefix made of name characters could start a search at every offset of one long run. */
const MAX_NAME_LENGTH = 256;

export class TagSearch extends Scanner implements ArgumentsLookup {
  private budget = 0;
  private stopsAtBody = false;
  private readonly answers = new Map<number, FoundTag | undefined>();
  private occurrences: Map<string, number[]> | undefined = undefined;
  private ranges: MarkdownRanges | undefined = undefined;

  constructor(
    private readonly options: TagFinderOptions,
    source: string,
    tape: Tape,
    private readonly isText?: (offset: number) => boolean,
  ) {
    super(options, tape);
    this.source = source;
    this.budget = MAX_READINGS * Math.max(source.length, SHORT_TEXT);
    this.tags.renew(true);
    this.recovery.reset(source.length);
  }

  get isExhausted(): boolean {
    return this.budget <= 0;
  }

  /** Looks at any text, and leaves this search as it was. So does `hasHeadAt`. */
  nameAt(text: string, at: number): string | undefined {
    const { names } = this;
    const start = at + this.syntax.tagPrefix.length;
    if (!hasAt(text, at, this.syntax.tagPrefix) || start === text.length) return undefined;
    if (!names.starts(text.charCodeAt(start))) return undefined;
    const limit = Math.min(text.length, start + MAX_NAME_LENGTH);
    return text.slice(start, names.endOfName(text, start + 1, limit));
  }

  hasHeadAt(text: string, at: number): boolean {
    const name = this.nameOfHeadAt(text, at);
    if (name === undefined) return false;
    const { handlers } = this.options;
    return !handlers || (Object.hasOwn(handlers, name) && handlers[name] !== undefined);
  }

  tagAt(offset: number): FoundTag | undefined {
    if (!this.hasHeadAt(this.source, offset)) return undefined;
    if (!this.answers.has(offset) && !this.isExhausted) {
      this.answers.set(offset, this.search(offset, false) ? this.foundTag() : undefined);
    }
    return this.answers.get(offset);
  }

  argumentsAt(offset: number): FoundArguments | undefined {
    if (this.isExhausted || this.nameOfHeadAt(this.source, offset) === undefined) return undefined;
    return this.search(offset, true) ? buildArguments(this.tape) : undefined;
  }

  private nameOfHeadAt(text: string, at: number): string | undefined {
    const { tagPrefix, tagOpen } = this.syntax;
    const name = this.nameAt(text, at);
    return name && hasAt(text, at + tagPrefix.length + name.length, tagOpen) ? name : undefined;
  }

  /** Tells whether the tape now holds a tag. */
  private search(start: number, stopsAtBody: boolean): boolean {
    const { tape, recovery } = this;
    this.stopsAtBody = stopsAtBody;
    let passes = 0;
    do this.readTag(start);
    while (recovery.needsAnotherPass && ++passes < MAX_PASSES);
    return tape.length > 0 && tape.kind(0) >= Mark.InlineHead;
  }

  private foundTag(): FoundTag {
    const { tape } = this;
    const head = tape.kind(0);
    const closer = tape.length - 1;
    const opener = head === Mark.InlineHead ? closer : tape.endOfArguments(0);
    return {
      name: tape.tag(0).name,
      form: formNameOf(head),
      start: tape.start(0),
      end: tape.end(closer),
      argumentsStart: tape.end(0),
      argumentsEnd: tape.start(opener),
      contentStart: tape.end(opener === closer ? 0 : opener),
      contentEnd: tape.start(closer),
    };
  }

  private readTag(start: number): void {
    const { open, source } = this;
    this.startPass();
    this.tape.endless.length = 0;
    let at = this.readHead(start);
    while (open.top && at < source.length) {
      this.limit = source.length;
      const { top } = open;
      at = top.bodyStart === IN_ARGUMENTS ? this.stepInArguments(at, top) : this.stepInBody(at);
    }
    this.budget -= at - start;
    this.endPass();
  }

  protected override readHead(at: number): number {
    return this.open.depth > 0 && this.isText?.(at) ? NO_MATCH : super.readHead(at);
  }

  protected override readRawBody(top: OpenTag, at: number, bodyStart: number): number {
    return this.stopAt(Mark.RawHead, at, bodyStart) ?? super.readRawBody(top, at, bodyStart);
  }

  protected override readBlockOpen(top: OpenTag, at: number, bodyStart: number): number {
    return this.stopAt(Mark.BlockHead, at, bodyStart) ?? super.readBlockOpen(top, at, bodyStart);
  }

  /** Ends the outermost tag at the opener of its body, if only its arguments are wanted. */
  private stopAt(kind: Mark, at: number, bodyStart: number): number | undefined {
    if (!this.stopsAtBody || this.open.depth > 1) return undefined;
    this.tape.setKind(0, kind);
    this.tape.push(Mark.Body, at, bodyStart);
    this.open.popTo(0);
    return bodyStart;
  }

  private stepInBody(from: number): number {
    if (!this.options.markdown) return this.stepInText(from);
    const range = (this.ranges ??= new MarkdownRanges(this.source, this.syntax)).next(from);
    if (range?.start === from) return range.end;
    if (range) this.limit = range.start;
    return this.stepInText(from);
  }

  /** Searches start anywhere, so one for a token that is absent would read the rest each time. */
  protected override find(token: string, from: number): number {
    const { source } = this;
    let offsets = (this.occurrences ??= new Map()).get(token);
    if (!offsets) {
      this.occurrences.set(token, (offsets = []));
      for (let at = source.indexOf(token); at >= 0; at = source.indexOf(token, at + 1)) {
        offsets.push(at);
      }
    }
    return offsets[lowerBound(offsets, from)] ?? source.length;
  }
}
