// Scans one tag at a time, from wherever it is asked. What a failed search learnt is kept, so a
// thousand unclosed tags cost one pass over the text and not a thousand.

import { lowerBound } from "../sorted";
import { hasAt } from "../strings";
import type { FoundTag, TagFinderOptions } from "../types/finder";
import { MarkdownRanges } from "./markdown";
import { IN_ARGUMENTS } from "./open-tags";
import { MAX_PASSES, Scanner } from "./scanner";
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

export class TagSearch extends Scanner {
  private budget = 0;
  private readonly answers = new Map<number, FoundTag | undefined>();
  private occurrences: Map<string, number[]> | undefined = undefined;
  private ranges: MarkdownRanges | undefined = undefined;

  constructor(
    private readonly options: TagFinderOptions,
    source: string,
    tape: Tape,
  ) {
    super(options, tape);
    this.source = source;
    this.budget = MAX_READINGS * Math.max(source.length, SHORT_TEXT);
    this.tags.renew(true);
    this.recovery.reset(source.length);
  }

  /** Looks at any text, and leaves this search as it was. */
  hasHeadAt(text: string, at: number): boolean {
    const { tagPrefix, tagOpen } = this.syntax;
    const start = at + tagPrefix.length;
    if (!hasAt(text, at, tagPrefix) || start === text.length) return false;
    if (!this.names.starts(text.charCodeAt(start))) return false;
    const end = this.names.endOfName(
      text,
      start + 1,
      Math.min(text.length, start + MAX_NAME_LENGTH),
    );
    if (!hasAt(text, end, tagOpen)) return false;
    const { handlers } = this.options;
    const name = text.slice(start, end);
    return !handlers || (Object.hasOwn(handlers, name) && handlers[name] !== undefined);
  }

  tagAt(offset: number): FoundTag | undefined {
    if (!this.hasHeadAt(this.source, offset)) return undefined;
    if (!this.answers.has(offset) && this.budget > 0) this.answers.set(offset, this.search(offset));
    return this.answers.get(offset);
  }

  private search(start: number): FoundTag | undefined {
    const { tape, recovery } = this;
    let passes = 0;
    do this.readTag(start);
    while (recovery.needsAnotherPass && ++passes < MAX_PASSES);
    if (tape.length === 0 || tape.kind(0) < Mark.InlineHead) return undefined;

    const head = tape.kind(0);
    const closer = tape.length - 1;
    const opener = head === Mark.InlineHead ? closer : tape.endOfArguments(0);
    return {
      name: tape.tag(0).name,
      form: head === Mark.InlineHead ? "inline" : head === Mark.RawHead ? "raw" : "block",
      start,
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
