// Scans one tag at a time, from wherever it is asked. What a failed search learnt is kept, so a
// thousand unclosed tags cost one pass over the text and not a thousand.

import { buildArguments, formNameOf } from "../build/arguments";
import { lowerBound } from "../sorted";
import type { ArgumentsLookup, FoundArguments, FoundTag } from "../types/finder";
import { hasHeadAt, nameOfHeadAt } from "./heads";
import type { Language } from "./language";
import type { MarkdownRanges } from "./markdown-ranges";
import { IN_ARGUMENTS } from "./open-tags";
import { MAX_PASSES, type Mode, Scanner } from "./scanner";
import { Form } from "./tags";
import { Mark, type Tape } from "./tape";

/**
 * How many times over a text may be read, after which no more tags are found in it. Only a caller
 * who asks inside long, deeply nested tags that it has passed over comes near this.
 */
const MAX_READINGS = 16;
/** A shorter text gets the budget of one this long. */
const SHORT_TEXT = 1024;

export class TagSearch implements ArgumentsLookup, Mode {
  private readonly scanner: Scanner;
  private budget: number;
  private stopsAtBody = false;
  private answers: Map<number, FoundTag | undefined> | undefined = undefined;
  private occurrences: Map<string, number[]> | undefined = undefined;
  private ranges: MarkdownRanges | undefined = undefined;

  constructor(
    private readonly language: Language,
    private readonly source: string,
    private readonly tape: Tape,
    private readonly Ranges: typeof MarkdownRanges | undefined,
    readonly isText?: (offset: number) => boolean,
  ) {
    this.budget = MAX_READINGS * Math.max(source.length, SHORT_TEXT);
    this.scanner = new Scanner(language, tape, this);
    this.scanner.setSource(source, false);
    this.scanner.recovery.reset(source.length);
    language.tags.renew(true);
  }

  get isExhausted(): boolean {
    return this.budget <= 0;
  }

  tagAt(offset: number): FoundTag | undefined {
    if (!hasHeadAt(this.language, this.source, offset)) return undefined;
    const answers = (this.answers ??= new Map());
    if (!answers.has(offset) && !this.isExhausted) {
      answers.set(offset, this.search(offset, false) ? this.foundTag() : undefined);
    }
    return answers.get(offset);
  }

  argumentsAt(offset: number): FoundArguments | undefined {
    if (this.isExhausted || nameOfHeadAt(this.language, this.source, offset) === undefined)
      return undefined;
    return this.search(offset, true) ? buildArguments(this.tape) : undefined;
  }

  unfinishedArgumentsAt(offset: number): FoundArguments | undefined {
    const { language, source } = this;
    if (this.isExhausted || nameOfHeadAt(language, source, offset) === undefined) return undefined;
    const { open } = this.scanner;
    this.stopsAtBody = true;
    this.readTag(offset);
    if (!open.top) return undefined;
    while (open.depth > 0) {
      const form = open.top.bodyStart === IN_ARGUMENTS ? Form.Inline : Form.Block;
      open.close(form, source.length, source.length);
    }
    return this.holdsTag ? buildArguments(this.tape) : undefined;
  }

  /** If only the arguments are wanted, the outermost tag ends at the opener of its body. */
  trustsOpener(depth: number): boolean {
    return this.stopsAtBody && depth === 1;
  }

  /** Searches start anywhere, so one for a token that is absent would read the rest each time. */
  find(token: string, from: number): number {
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

  private get holdsTag(): boolean {
    return this.tape.length > 0 && this.tape.kind(0) >= Mark.InlineHead;
  }

  /** Tells whether the tape now holds a tag. */
  private search(start: number, stopsAtBody: boolean): boolean {
    const { scanner } = this;
    this.stopsAtBody = stopsAtBody;
    let passes = 0;
    do {
      this.readTag(start);
      scanner.endPass(passes);
    } while (scanner.recovery.needsAnotherPass && ++passes < MAX_PASSES);
    return this.holdsTag;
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
    const { scanner, source, tape } = this;
    const { open } = scanner;
    scanner.startPass();
    if (tape.endless.length > 0) tape.endless = [];
    let at = scanner.readHead(start);
    while (open.top && at < source.length) {
      if (open.top.bodyStart === IN_ARGUMENTS) at = scanner.step(at, source.length);
      else if (this.trustsOpener(open.depth)) break;
      else at = this.stepInBody(at);
    }
    if (this.trustsOpener(open.depth) && open.top!.bodyStart !== IN_ARGUMENTS) open.popTo(0);
    this.budget -= at - start;
  }

  private stepInBody(from: number): number {
    const { source, language, Ranges } = this;
    const range = Ranges && (this.ranges ??= new Ranges(source, language.syntax)).next(from);
    return range?.start === from
      ? range.end
      : this.scanner.step(from, range?.start ?? source.length);
  }
}
