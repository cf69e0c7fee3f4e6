// The scanner's first pass, made resumable for text that is still arriving. It stops before a
// delimiter that more text could change, and leaves the open tags open.
//
// `source` is only a window: a line feed, a few characters that were read, and all that was not.
// The tape, its problems and the starts of bodies have offsets into the whole text.

import { hasAt, isLineStart, isSpace } from "../strings";
import { Awaited, type HalfDelimiter, HalfDelimiters } from "./half-delimiters";
import type { Language } from "./language";
import { IN_ARGUMENTS, NO_BLOCK, type OpenTag, type OpenTags } from "./open-tags";
import { type Mode, Scanner } from "./scanner";
import { Form } from "./tags";
import { Mark, Tape } from "./tape";

export class UnfinishedScan implements Mode {
  readonly tape = new Tape();
  /** The offset up to which the text has been read. */
  read = 0;
  /** The same or a little further: the bracket of a stray end tag is text, error or not. */
  showable = 0;
  private source = "\n";
  private readonly scanner: Scanner;
  private readonly open: OpenTags;
  private readonly findsStrayEnds: boolean;
  private readonly halves: HalfDelimiters;
  private lastDroppedLineFeed = -1;
  /** Text that settles nothing. It stays out of the window, which is copied at every chunk. */
  private held = "";
  /** Whether the scan waits at a prefix and a name, which run to the end of the window. */
  private waitsInName = false;

  constructor(private readonly language: Language) {
    const { options, tags, lexicon, names, allowsSpaces } = language;
    this.tape.base = -this.source.length;
    this.scanner = new Scanner(language, this.tape, this);
    this.open = this.scanner.open;
    this.findsStrayEnds = options.onError !== undefined;
    const shorthands = options.implicitInlineShorthand ? tags.listShorthands() : [];
    this.halves = new HalfDelimiters(lexicon, names, shorthands, allowsSpaces);
  }

  get depth(): number {
    return this.open.depth;
  }

  openAt(depth: number): OpenTag {
    return this.open.stack[depth];
  }

  /** Whether a tag was given up, so that a whole scan would take more passes than this one. */
  get isApproximate(): boolean {
    return this.scanner.recovery.needsAnotherPass;
  }

  /** Empties the tape. No tag may be open. */
  clear(): void {
    this.scanner.startPass();
    this.scanner.recovery.reset(0);
  }

  advance(chunk: string): void {
    if (this.onlyProlongsWait(chunk)) return void (this.held += chunk);
    this.slideWindow(this.held + chunk);
    this.held = "";
    const { source } = this;
    const { base } = this.tape;
    const halves = this.halves.atEndOf(source);
    let at = this.read - base;
    for (let limit; at < (limit = this.firstAwaited(halves, at, this.findsStrayEnds));) {
      at = this.isInRawBody() ? this.stepInRawBody(at, limit) : this.scanner.step(at, limit);
    }
    const showable = this.firstAwaited(halves, at, false);
    this.read = base + at;
    this.showable = base + showable;
    this.waitsInName = this.endsInName(showable);
  }

  private endsInName(at: number): boolean {
    const { source } = this;
    const { syntax, names } = this.language;
    const name = at + syntax.tagPrefix.length;
    // What is shorter may still be half of some other delimiter.
    if (source.length - at <= this.halves.longest || this.isInRawBody()) return false;
    return (
      hasAt(source, at, syntax.tagPrefix) && names.endOfName(source, name + 1) === source.length
    );
  }

  private onlyProlongsWait(chunk: string): boolean {
    const { source } = this;
    const { names, allowsSpaces } = this.language;
    if (this.waitsInName) return names.endOfName(chunk, 0) === chunk.length;
    if (!allowsSpaces || !isSpace(source[source.length - 1])) return false;
    if (![...chunk].every(isSpace)) return false;
    if (this.held !== "") return true;
    const halves = this.halves.beforeSpaces(source);
    return this.firstAwaited(halves, this.read - this.tape.base, false) < source.length;
  }

  private slideWindow(chunk: string): void {
    const { source, tape } = this;
    // A closer looks back for an escape or a line feed.
    const dropped = Math.max(0, this.read - tape.base - this.language.syntax.escapeChar.length - 2);
    const lineFeed = source.lastIndexOf("\n", dropped);
    if (lineFeed > 0) this.lastDroppedLineFeed = tape.base + lineFeed;
    tape.base += dropped;
    this.source = ["\n", source.slice(dropped + 1), chunk].join("");
    this.scanner.setSource(this.source, this.findsStrayEnds);
  }

  private firstAwaited(halves: HalfDelimiter[], from: number, strayEnds: boolean): number {
    for (const { at, awaited } of halves) {
      if (at >= from && (strayEnds || awaited !== Awaited.StrayEnd) && this.awaits(awaited, at)) {
        return at;
      }
    }
    return this.source.length;
  }

  /** Whether a kind of delimiter would mean something at `at`, with the tags that are open now. */
  private awaits(awaited: Awaited, at: number): boolean {
    const { top } = this.open;
    if (this.isInRawBody()) {
      return awaited === Awaited.RawEscape || (awaited === Awaited.RawClose && this.mayClose(at));
    }
    const inArguments = top?.bodyStart === IN_ARGUMENTS;
    switch (awaited) {
      case Awaited.Head:
        return true;
      case Awaited.RootEscape:
        return !top;
      case Awaited.BlockEscape:
        return top !== undefined && !inArguments;
      case Awaited.BlockClose:
        return this.open.bodyStart !== NO_BLOCK && this.mayClose(at);
      case Awaited.StrayEnd:
        return !inArguments;
      case Awaited.InArguments:
        return inArguments;
      case Awaited.BreakAfterOpener:
        return (
          inArguments &&
          (top.brackets > 0 || this.language.allowsSpaces) &&
          !this.scanner.isShorthand(top)
        );
      case Awaited.BreakAfterEndTag:
        return inArguments && this.isTrimmed(this.innermostFullTag());
      case Awaited.BreakAfterBracket:
        return inArguments && this.scanner.isShorthand(top) && this.isTrimmed(top);
      default:
        return false;
    }
  }

  private mayClose(at: number): boolean {
    const { source } = this;
    const { escapeChar } = this.language.syntax;
    if (hasAt(source, at - escapeChar.length, escapeChar)) return false;
    const bodyStart = this.scanner.bodyStart();
    return isLineStart(source, at) || (at > bodyStart && source.lastIndexOf("\n", at) < bodyStart);
  }

  private isTrimmed({ head }: OpenTag): boolean {
    return (this.tape.tag(head).trimmed & Form.Inline) !== 0;
  }

  private innermostFullTag(): OpenTag {
    let depth = this.depth - 1;
    while (this.scanner.isShorthand(this.openAt(depth))) depth--;
    return this.openAt(depth);
  }

  private isInRawBody(): boolean {
    const { top } = this.open;
    return top !== undefined && this.tape.kind(top.head) === Mark.RawHead;
  }

  private stepInRawBody(from: number, limit: number): number {
    const closer = this.scanner.indexRawClosers().next(this.scanner.bodyStart(), from);
    if (closer < 0 || closer >= limit) return limit;
    const end = closer + this.language.syntax.rawClose.length;
    this.open.close(Form.Raw, closer, end);
    return end;
  }

  /** A body that began before the window is put before or after the line feed that starts it. */
  bodyStartOf(offset: number): number {
    return offset <= this.lastDroppedLineFeed ? 0 : Math.max(1, offset - this.tape.base);
  }

  /** Its closer may not have arrived. */
  trustsOpener(): boolean {
    return true;
  }
}
