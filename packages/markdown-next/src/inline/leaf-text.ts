import { TagText } from "../common/tag-text";
import type { Context } from "../context";
import type { Finding } from "../problems";
import type { Excerpt } from "../source/excerpt";
import type { ProblemCode } from "../tree/mdast";

const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** The text of a paragraph, heading or cell, and what its reader shares with those of the tags in it. */
export class LeafText {
  /** Whether a code span or raw tag opens in it, and does not close. */
  hasOpenCode = false;
  breaks: boolean;
  private kana: boolean | undefined = undefined;
  private reached: ProblemCode[] | undefined = undefined;

  constructor(
    readonly excerpt: Excerpt,
    readonly context: Context,
    private tags?: TagText,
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
    finding.start = this.excerpt.originOf(finding.start);
    finding.end = this.excerpt.originOfEnd(finding.end);
    this.context.findings.push(finding);
  }

  /** Whatever reaches a limit tends to reach it again at once, so only the first time counts. */
  reportLimit(code: ProblemCode, start: number, end: number): void {
    if ((this.reached ??= []).includes(code)) return;
    this.reached.push(code);
    this.report({ code, start, end });
  }
}
