// A comment can split a paragraph, end a table or become a tag's title. So each place for one is
// tried, and the first is taken where the diagnostic goes and the page stays as it was.

import { createMarkdownRenderer } from "@yume-dsl/render/internal/markdown";
import type { Diagnostic } from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/resolved";
import type { TextChange } from "../lint/fix-document";
import { lineAround } from "../lint/lines";
import { runRulesOnMarkdown } from "../lint/lint-document";
import { commentThat } from "../markdown/disabling";
import { type MarkdownDocument, readMarkdown } from "../markdown/document";
import { pathAt } from "../markdown/survey";
import { endOf, trimmed } from "../ranges";
import { indentationAt } from "./places";

function candidatesFor({ ruleId, span }: Diagnostic, document: MarkdownDocument): TextChange[] {
  const { text, root } = document;
  const { offset } = span.start;
  const insert = (at: number, text: string): TextChange => ({ start: at, end: at, text });
  const [above, beside] = [
    commentThat("disable-next-line", ruleId),
    commentThat("disable-line", ruleId),
  ];
  const line = lineAround(text, offset);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const indentation = indentationAt(offset, document);
  const cell = pathAt(root, offset).find((node) => node.type === "tableCell");
  const wordsEnd = cell?.children.length ? endOf(cell.children.at(-1)!) : trimmed(text, line).end;
  const previousEnd = trimmed(text, { start: 0, end: line.start }).end;
  return [
    insert(indentation.end, above + lineEnd + indentation.continuation),
    insert(wordsEnd, ` ${beside}`),
    insert(offset, beside),
    insert(previousEnd, ` ${above}`),
  ];
}

/** Gives what readers see of a text, white space aside. */
function createView({ markdownOptions }: ResolvedConfig): (text: string) => string {
  const { html } = markdownOptions;
  const render = createMarkdownRenderer({
    ...markdownOptions,
    // It reads alike, and leaves comments out.
    html: html === true ? "safe" : html,
    highlight: undefined,
    typeset: undefined,
  });
  return (text) => render(text).replace(/\s+/g, "");
}

/** @param count How many diagnostics the document has. No other may come back. */
export function disablingChange(
  diagnostic: Diagnostic,
  count: number,
  document: MarkdownDocument,
  config: ResolvedConfig,
): TextChange | undefined {
  const { text } = document;
  if (document.language.commentsAreText) return undefined;
  const { offset } = diagnostic.span.start;
  const view = createView(config);
  try {
    const shown = view(text);
    return candidatesFor(diagnostic, document).find(({ start, text: comment }) => {
      const changed = text.slice(0, start) + comment + text.slice(start);
      if (view(changed) !== shown) return false;
      const { diagnostics } = runRulesOnMarkdown(readMarkdown(changed, config), config);
      const moved = start <= offset ? offset + comment.length : offset;
      const stays = ({ ruleId, span }: Diagnostic): boolean =>
        ruleId === diagnostic.ruleId && span.start.offset === moved;
      return diagnostics.length < count && !diagnostics.some(stays);
    });
  } catch {
    // A definition may refuse the very param that lint has marked, and then nothing can be compared.
    return undefined;
  }
}
