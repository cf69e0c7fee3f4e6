// The scanner's first pass, made resumable for text that is still arriving. It stops before a
// delimiter that more text could change, and leaves the open tags open.
//
// `source` is only a window: a line feed, a few characters that were read, and all that was not.
// The tape, its problems and the starts of bodies have offsets into the whole text.

import { hasAt, isLineStart, isSpace } from "../strings";
import type { ParseOptions } from "../types/options";
import { IN_ARGUMENTS, NO_BLOCK, type OpenTag } from "./open-tags";
import { Scanner } from "./scanner";
import { Form, type Tag } from "./tags";
import { Mark, Tape } from "./tape";
import { Awaited, type HalfDelimiter, HalfDelimiters } from "./half-delimiters";

class WindowTape extends Tape {
  /** The offset of the window in the whole text. */
  base = -1;

  override push(kind: Mark, start: number, end: number, tag?: Tag): void {
    super.push(kind, start + this.base, end + this.base, tag);
  }
}

export class UnfinishedScanner extends Scanner {
  /** The offset up to which the text has been read. */
  read = 0;
  /** The same or a little further: the bracket of a stray end tag is text, error or not. */
  showable = 0;
  private readonly window: WindowTape;
  private readonly halves: HalfDelimiters;
  private lastDroppedLineFeed = -1;
  /** Spaces that settle nothing. They stay out of the window, which is copied at every chunk. */
  private heldSpaces = "";

  constructor(options: ParseOptions) {
    const window = new WindowTape();
    super(options, window);
    this.window = window;
    this.source = "\n";
    this.findsStrayEnds = options.onError !== undefined;
    const shorthands = options.implicitInlineShorthand ? this.tags.listShorthands() : [];
    this.halves = new HalfDelimiters(this.lexicon, this.names, shorthands, this.allowsSpaces);
  }

  get depth(): number {
    return this.open.depth;
  }

  openAt(depth: number): OpenTag {
    return this.open.stack[depth];
  }

  /** Whether a tag was given up, so that a whole scan would take more passes than this one. */
  get isApproximate(): boolean {
    return this.recovery.needsAnotherPass;
  }

  /** Empties the tape. No tag may be open. */
  clear(): void {
    this.tape.length = 0;
    if (this.tape.problems.length > 0) this.tape.problems = [];
    this.recovery.needsAnotherPass = false;
    this.recovery.reset(0);
  }

  advance(chunk: string): void {
    if (this.onlyProlongsWait(chunk)) return void (this.heldSpaces += chunk);
    this.slideWindow(this.heldSpaces + chunk);
    this.heldSpaces = "";
    const { base } = this.window;
    const halves = this.halves.atEndOf(this.source);
    let at = this.read - base;
    while (at < (this.limit = this.firstAwaited(halves, at, this.findsStrayEnds))) {
      const { top } = this.open;
      if (top?.bodyStart === IN_ARGUMENTS) at = this.stepInArguments(at, top);
      else at = this.isInRawBody() ? this.stepInRawBody(at) : this.stepInText(at);
    }
    this.read = base + at;
    this.showable = base + this.firstAwaited(halves, at, false);
  }

  private onlyProlongsWait(chunk: string): boolean {
    const { source } = this;
    if (!this.allowsSpaces || !isSpace(source[source.length - 1])) return false;
    if (![...chunk].every(isSpace)) return false;
    if (this.heldSpaces !== "") return true;
    const halves = this.halves.beforeSpaces(source);
    return this.firstAwaited(halves, this.read - this.window.base, false) < source.length;
  }

  private slideWindow(chunk: string): void {
    const { source, window } = this;
    // A closer looks back for an escape or a line feed.
    const dropped = Math.max(0, this.read - window.base - this.syntax.escapeChar.length - 2);
    const lineFeed = source.lastIndexOf("\n", dropped);
    if (lineFeed > 0) this.lastDroppedLineFeed = window.base + lineFeed;
    window.base += dropped;
    this.replaceSource(["\n", source.slice(dropped + 1), chunk].join(""));
    this.forgetSearches();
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
        return inArguments && (top.brackets > 0 || this.allowsSpaces) && !this.isShorthand(top);
      case Awaited.BreakAfterEndTag:
        return inArguments && this.isTrimmed(this.innermostFullTag());
      case Awaited.BreakAfterBracket:
        return inArguments && this.isShorthand(top) && this.isTrimmed(top);
      default:
        return false;
    }
  }

  private mayClose(at: number): boolean {
    const { source } = this;
    const { escapeChar } = this.syntax;
    if (hasAt(source, at - escapeChar.length, escapeChar)) return false;
    const bodyStart = this.bodyStart();
    return isLineStart(source, at) || (at > bodyStart && source.lastIndexOf("\n", at) < bodyStart);
  }

  private isTrimmed({ head }: OpenTag): boolean {
    return (this.tape.tag(head).trimmed & Form.Inline) !== 0;
  }

  private innermostFullTag(): OpenTag {
    let depth = this.depth - 1;
    while (this.isShorthand(this.openAt(depth))) depth--;
    return this.openAt(depth);
  }

  private isInRawBody(): boolean {
    const { top } = this.open;
    return top !== undefined && this.tape.kind(top.head) === Mark.RawHead;
  }

  private stepInRawBody(from: number): number {
    const closer = this.indexRawClosers().next(this.bodyStart(), from);
    if (closer < 0 || closer >= this.limit) return this.limit;
    const end = closer + this.syntax.rawClose.length;
    this.open.close(Form.Raw, closer, end);
    return end;
  }

  /** A body that began before the window is put before or after the line feed that starts it. */
  protected override bodyStart(): number {
    const { bodyStart } = this.open;
    return bodyStart <= this.lastDroppedLineFeed ? 0 : Math.max(1, bodyStart - this.window.base);
  }

  protected override readRawBody(top: OpenTag, at: number, bodyStart: number): number {
    return this.openBody(Mark.RawHead, top, at, bodyStart);
  }

  protected override readBlockOpen(top: OpenTag, at: number, bodyStart: number): number {
    return this.openBody(Mark.BlockHead, top, at, bodyStart);
  }

  private openBody(kind: Mark, top: OpenTag, at: number, bodyStart: number): number {
    this.tape.setKind(top.head, kind);
    this.tape.push(Mark.Body, at, bodyStart);
    this.open.startBlockBody(this.window.base + bodyStart);
    return bodyStart;
  }

  protected override reportStrayEnd(at: number): void {
    const { problems } = this.tape;
    const count = problems.length;
    super.reportStrayEnd(at);
    if (problems.length === count) return;
    problems[count].start += this.window.base;
    problems[count].end += this.window.base;
  }
}
