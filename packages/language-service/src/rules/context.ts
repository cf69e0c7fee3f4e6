import type { Root } from "@yume-dsl/markdown-next";
import { createSyntax, type SourcePosition, type SourceSpan } from "@yume-dsl/rich-text";
import type { Fix, LintContext, LintRule } from "@yume-dsl/token-walker";
import type { Texts } from "../bound-tag";
import { DOCUMENT, type MarkdownDocument } from "../markdown/document";
import type { Range } from "../ranges";

/** The argument that a rule's `check` function receives from the language service. */
export interface DocumentContext extends LintContext {
  /**
   * The syntax tree, if the document is Markdown. All rules share this tree, so do not change it.
   */
  markdown?: Root;
}

export const documentOf = (
  ctx: LintContext & { [DOCUMENT]?: MarkdownDocument },
): MarkdownDocument | undefined => ctx[DOCUMENT];

export const textsOf = (ctx: LintContext): Texts => ({
  text: documentOf(ctx)?.text ?? ctx.source,
  source: ctx.source,
  syntax: createSyntax(ctx.parseOptions?.syntax),
});

/** Makes a rule's `check` that has nothing to say of other kinds of document. */
export const inMarkdown =
  (check: (document: MarkdownDocument, report: LintContext["report"]) => void): LintRule["check"] =>
  (ctx) => {
    const document = documentOf(ctx);
    if (document) check(document, ctx.report);
  };

/** Suggests `meant`. `newText` is how it is written in place of the span. */
export const changeTo = (meant: string, span: SourceSpan, newText = meant): Fix => ({
  description: `Change to ${meant}`,
  edits: [{ span, newText }],
});

/** A span to report. The service works out its lines and columns from the offsets. */
export const spanAt = ({ start, end }: Range, near: SourcePosition): SourceSpan => ({
  start: { ...near, offset: start },
  end: { ...near, offset: end },
});
