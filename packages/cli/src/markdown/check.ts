import { readProse } from "@yume-dsl/markdown-next";
import { buildPositionTracker, type SourceSpan } from "@yume-dsl/rich-text";
import type { Diagnostic } from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/resolve";
import { checkText, type Findings } from "../lint/check-text";

/** Runs the rules on the prose of a Markdown text, and gives their findings in the text itself. */
export function checkMarkdown(text: string, config: ResolvedConfig): Findings {
  const prose = readProse(text, config.markdownParserOptions);
  const findings = checkText(prose.text, config.lintOptions);
  if (findings.diagnostics.length === 0) return { ...findings, text };

  const positions = buildPositionTracker(text);
  const moveSpan = ({ start, end }: SourceSpan): SourceSpan => ({
    start: positions.resolve(prose.toSource(start.offset)),
    end: positions.resolve(prose.toSource(end.offset)),
  });

  // Many diagnostics may share one fix.
  const fixes = new Map<Diagnostic["fix"], Diagnostic["fix"]>();
  function moveFix(fix: Diagnostic["fix"]): Diagnostic["fix"] {
    if (!fix || fixes.has(fix)) return fixes.get(fix);
    const edits = fix.edits.map((edit) => ({ ...edit, span: moveSpan(edit.span) }));
    // An edit that covers code or markers was made without seeing them.
    const isSound = fix.edits.every(({ span }) =>
      prose.isVerbatim(span.start.offset, span.end.offset),
    );
    fixes.set(fix, isSound ? { ...fix, edits } : undefined);
    return fixes.get(fix);
  }

  const diagnostics = findings.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    span: moveSpan(diagnostic.span),
    fix: moveFix(diagnostic.fix),
  }));
  return { ...findings, text, diagnostics };
}
