import { buildPositionTracker, type SourceSpan } from "@yume-dsl/rich-text";
import type { Diagnostic } from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/load";
import { checkText, type Findings } from "../lint/check-text";
import { Prose } from "./prose";

/** Runs the rules on the prose of a Markdown text, and gives their findings in the text itself. */
export function checkMarkdown(text: string, config: ResolvedConfig): Findings {
  const prose = new Prose(text, config.markdownOptions);
  const findings = checkText(prose.text, config.lintOptions);
  if (findings.diagnostics.length === 0) return { ...findings, text };

  const [inProse, inFile] = [prose.text, text].map(buildPositionTracker);
  const move = (offset: number): SourceSpan["start"] => {
    const { line, column } = inProse.resolve(offset);
    return inFile.resolve(prose.offsetOf(line, column));
  };
  const moveSpan = ({ start, end }: SourceSpan): SourceSpan => ({
    start: move(start.offset),
    end: move(end.offset),
  });
  const textOf = (source: string, { start, end }: SourceSpan): string =>
    source.slice(start.offset, end.offset);

  // Many diagnostics may share one fix.
  const fixes = new Map<Diagnostic["fix"], Diagnostic["fix"]>();
  function moveFix(fix: Diagnostic["fix"]): Diagnostic["fix"] {
    if (!fix || fixes.has(fix)) return fixes.get(fix);
    const edits = fix.edits.map((edit) => ({ ...edit, span: moveSpan(edit.span) }));
    // An edit that covers code or markers was made without seeing them.
    const isSound = edits.every(
      ({ span }, index) => textOf(text, span) === textOf(prose.text, fix.edits[index].span),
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
