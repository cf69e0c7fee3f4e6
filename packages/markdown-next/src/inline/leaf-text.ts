import { TagText } from "../common/tag-text";
import type { Context } from "../context";
import type { Finding } from "../finding";
import type { Excerpt } from "../source/excerpt";
import type { ProblemCode } from "../tree/mdast";

const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** Where the text of a stream stops, for the paragraph, heading or cell that may go on there. */
export interface Frontier {
  /** Where the text ends in the document that has arrived, and that of it which may be shown. */
  readonly arrived: number;
  readonly shown: number;
  /** Whether the next line may make the head of a table of the last. */
  readonly mayBeHead: boolean;
  /** Gets the nodes that are shown as if they were closed. */
  readonly pending: Set<object>;
  /** The inline reader's `Grammar` for text that may go on. Its type would import this file. */
  readonly grammar: object;
}

/** The text of a paragraph, heading or cell, and what its reader shares with those of the tags in it. */
export class LeafText {
  /** Whether a code span or raw tag opens in it, and does not close. */
  hasOpenCode = false;
  breaks: boolean;
  /** Whether `#`, a bar or the box of a task stands before it on its line. */
  followsMarker = false;
  frontier: Frontier | undefined = undefined;
  private tags: TagText | undefined = undefined;
  private kana: boolean | undefined = undefined;
  private reached: ProblemCode[] | undefined = undefined;

  constructor(
    readonly excerpt: Excerpt,
    readonly context: Context,
  ) {
    this.breaks = context.settings.breaks;
  }

  get hasKana(): boolean {
    return (this.kana ??= KANA.test(this.excerpt.text));
  }

  get tagText(): TagText {
    return (this.tags ??= new TagText(this.excerpt.text, this.context.settings.tags!));
  }

  /** Takes a finding with offsets into this text. */
  report(finding: Finding): void {
    for (const range of finding.closer ? [finding, finding.closer] : [finding]) {
      range.start = this.excerpt.originOf(range.start);
      range.end = this.excerpt.originOfEnd(range.end);
    }
    this.context.findings.push(finding);
  }

  /** Reports the tags in a range that is plain text. */
  reportTagsIn(from: number, to: number): void {
    const finder = this.context.settings.tags?.finder;
    if (!finder) return;
    const text = this.excerpt.slice(from, to);
    const { tagPrefix, tagOpen } = finder.syntax;
    for (let at = text.indexOf(tagPrefix); at >= 0; at = text.indexOf(tagPrefix, at + 1)) {
      if (!finder.hasHeadAt(text, at) || text[at - 1] === "\\") continue;
      const name = finder.nameAt(text, at)!;
      const end = from + at + tagPrefix.length + name.length + tagOpen.length;
      this.report({ code: "TAG_IN_PLAIN_TEXT", start: from + at, end, name });
    }
  }

  /** Whatever reaches a limit tends to reach it again at once, so only the first time counts. */
  reportLimit(code: ProblemCode, start: number, end: number): void {
    if ((this.reached ??= []).includes(code)) return;
    this.reached.push(code);
    this.report({ code, start, end });
  }
}
