import type { BaseSettings, Context, Diagnostic } from "../context";
import type { Excerpt } from "../excerpt";
import type { ProblemCode } from "../mdast-types";

/** Where the text of a stream stops, for the paragraph, heading or cell that may go on there. */
export interface StreamTail {
  /** Where the text ends in the document that has arrived, and that of it which may be shown. */
  readonly arrived: number;
  readonly shown: number;
  readonly isParagraph: boolean;
  /** Whether no more will come. What is open is then closed for good, and nothing is held back. */
  readonly isFinal?: boolean;
  /** Gets the nodes that are shown as if they were closed. */
  readonly pending: Set<object>;
  /** Grows with the work of parsing, in the time that reading one character takes. */
  work?: number;
  /** Is set if more plain words might do anything but lengthen the last text. */
  isUnsettled?: boolean;
}

/** The text of a paragraph, heading or cell, and what its parser shares with those of the tags in it. */
export class LeafText<Settings extends BaseSettings = BaseSettings> {
  /** Whether a code span or raw tag opens in it, and does not close. */
  hasOpenCode = false;
  /** Whether each line ending is a `break`. */
  breaks: boolean;
  /** Whether a marker, such as `#`, stands before it on its line. */
  followsMarker = false;
  tail: StreamTail | undefined = undefined;
  private memos: Record<string, unknown> | undefined = undefined;
  private reached: ProblemCode[] | undefined = undefined;

  constructor(
    readonly excerpt: Excerpt,
    readonly context: Context<Settings>,
  ) {
    this.breaks = context.settings.flags.breaks === true;
  }

  /** A part of this text that is parsed on its own. `isOpen` says that a stream may add to it. */
  within(excerpt: Excerpt, isOpen = false): LeafText<Settings> {
    const inner = new LeafText(excerpt, this.context);
    inner.followsMarker = true;
    if (isOpen) inner.tail = this.tail;
    return inner;
  }

  /** Keeps what an extension works out from the whole text. */
  memo<Value>(name: string, make: (leaf: LeafText) => Value): Value {
    return ((this.memos ??= {})[name] ??= make(this)) as Value;
  }

  /** Takes a diagnostic with offsets into this text. */
  report(diagnostic: Diagnostic): void {
    for (const range of diagnostic.closer ? [diagnostic, diagnostic.closer] : [diagnostic]) {
      range.start = this.excerpt.originOf(range.start);
      range.end = this.excerpt.originOfEnd(range.end);
    }
    this.context.diagnostics.push(diagnostic);
  }

  /** Whatever reaches a limit tends to reach it again at once, so only the first time counts. */
  reportLimit(code: ProblemCode, start: number, end: number): void {
    if ((this.reached ??= []).includes(code)) return;
    this.reached.push(code);
    this.report({ code, start, end });
  }
}
