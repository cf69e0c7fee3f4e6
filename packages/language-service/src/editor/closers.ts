// Suggests the closer of an unclosed tag. Only the author knows where a tag was meant to end, so it is
// never a fix that `--fix` applies. It is offered if the document, parsed again, has fewer syntax errors.

import { closerOf, findProblems, type SyntaxConfig, type TagForm } from "@yume-dsl/rich-text";
import { firstPassing } from "@yume-dsl/rich-text/internal";
import { type Diagnostic, lintStructural, syntaxRule } from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/resolved";
import { lineAround, linesOf } from "../lint/lines";
import { languageOf } from "../markdown/language";
import { continuationOf } from "../markdown/mask";
import { containerAt, pathAt } from "../markdown/survey";
import { endOf, type Range, rangeOf, startOf } from "../ranges";
import { touches } from "./actions";
import type { Reading } from "./reading";

/** Each attempt parses the whole text. Short texts get more of them. */
const ATTEMPTS = { least: 2, characters: 100_000 };

const UNCLOSED_FORMS: Record<string, TagForm | undefined> = {
  INLINE_NOT_CLOSED: "inline",
  BLOCK_NOT_CLOSED: "block",
  RAW_NOT_CLOSED: "raw",
};

/** A blank line inside one of these does not end the body around it. */
const WHOLES = new Set(["yumeTag", "code", "math", "block", "raw"]);

interface Unclosed {
  head: Range;
  form: TagForm;
}

interface Insertion {
  at: number;
  /** The length of a mistyped closer there, which is replaced. */
  replaced?: number;
  newText: string;
  description: string;
}

/** By the offset of each. A tag whose closer is there, but wrong or misplaced, needs no second one. */
function unclosedTagsOf(
  { markdown, source }: Reading,
  config: ResolvedConfig,
): Map<number, Unclosed> {
  const problems = markdown
    ? markdown.problems
        .filter(({ closer }, index, all) => !closer && all[index + 1]?.code !== "UNEXPECTED_CLOSE")
        .map(({ code, position }) => ({ code, span: position }))
    : findProblems(source, config.parseOptions);
  return new Map(
    problems.flatMap(({ code, span }) => {
      const form = UNCLOSED_FORMS[code];
      return form ? [[span.start.offset, { head: rangeOf(span), form }] as const] : [];
    }),
  );
}

function closerFor({ head, form }: Unclosed, text: string, syntax: SyntaxConfig): string {
  const opener = text.slice(head.start, head.end);
  if (opener.startsWith(syntax.tagPrefix) && opener.includes(syntax.tagOpen))
    return form === "inline" ? syntax.endTag : closerOf(form, syntax);
  if (opener.startsWith("<")) return `</${/[^\s<>/]+/.exec(opener)![0]}>`;
  return form === "inline" ? "]" : /^:*/.exec(opener)![0];
}

/** The offset of the first closing parenthesis that no opening one pairs with, or -1. */
function indexOfUnpaired(line: string, { tagOpen, tagClose, escapeChar }: SyntaxConfig): number {
  for (let at = 0, depth = 0; at < line.length; at++) {
    if (line.startsWith(escapeChar, at)) at += escapeChar.length;
    else if (line.startsWith(tagOpen, at)) depth++;
    else if (line.startsWith(tagClose, at) && depth-- === 0) return at;
  }
  return -1;
}

/** Completes a closer that the author has begun, or else ends the tag with its line. */
function closeInline(
  { head }: Unclosed,
  closer: string,
  { text, source, markdown }: Reading,
  syntax: SyntaxConfig,
): Insertion | undefined {
  const line = source.slice(head.end, lineAround(source, head.end).end);
  const begun = closer === syntax.endTag ? indexOfUnpaired(line, syntax) : -1;
  if (begun >= 0) {
    let typed = 0;
    while (typed < closer.length && line[begun + typed] === closer[typed]) typed++;
    const description = `Complete the closer ${closer}`;
    return { at: head.end + begun + typed, newText: closer.slice(typed), description };
  }
  // At the end of a row, the tag would take in the cells after its own.
  const path = markdown ? pathAt(markdown.root, head.start) : [];
  if (path.some(({ type }) => type === "table")) return undefined;
  // A heading's own markers may follow its text.
  const lastWords = path.find((node) => node.type === "heading")?.children.at(-1);
  const end = Math.min(head.end + line.length, lastWords ? endOf(lastWords) : Infinity);
  const at = head.end + text.slice(head.end, end).trimEnd().length;
  return { at, newText: closer, description: `Add ${closer} at the end of the line` };
}

/** The end of the tag, code block or formula that has a line at `offset`, if it begins after `from`. */
function endOfWhole({ markdown, tree }: Reading, from: number, offset: number): number | undefined {
  const index = firstPassing(tree, (node) => endOf(node) > offset);
  const candidates = markdown ? pathAt(markdown.root, offset) : tree.slice(index, index + 1);
  const whole = candidates.find(
    (node) => WHOLES.has(node.type) && startOf(node) > from && startOf(node) <= offset,
  );
  return whole && endOf(whole);
}

/** Ends a body at its first blank line, or with the list item or blockquote of its opener. */
function closeBody({ head, form }: Unclosed, closer: string, reading: Reading): Insertion {
  const { text, source, markdown } = reading;
  const lines = markdown?.lines ?? linesOf(text);
  const container = markdown && containerAt(markdown.root, head.start);
  const prose = (markdown?.withoutMarkers() ?? source).slice(0, container && endOf(container));

  const { column } = lines.resolve(head.start);
  const nextText = /\S/g;
  let at = lineAround(prose, head.end).end;
  for (let hasBody = false; ; hasBody = true) {
    nextText.lastIndex = at;
    const next = nextText.exec(prose)?.index;
    if (next === undefined) break;
    const line = prose.slice(next, lineAround(prose, next).end).trimEnd();
    if (line !== closer && line.length >= Math.max(3, closer.length - 2) && closer.includes(line))
      return {
        at: next,
        replaced: line.length,
        newText: closer,
        description: `Change ${line} to ${closer}`,
      };
    const gap = prose.slice(at, next);
    const continuesCode = form === "raw" && gap.length - gap.lastIndexOf("\n") > column;
    const isOver = hasBody && /\n[^]*\n/.test(gap) && !continuesCode;
    const end = isOver ? endOfWhole(reading, head.start, at) : next;
    if (end === undefined) break;
    at = lineAround(prose, end).end;
  }

  const before = text.slice(head.start - column + 1, head.start);
  const indentation = container || before.trim() === "" ? continuationOf(before) : "";
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const description = `Add ${closer} after line ${lines.resolve(at).line}`;
  return { at, newText: lineBreak + indentation + closer, description };
}

function countSyntaxErrors(text: string, { markdown }: Reading, config: ResolvedConfig): number {
  if (markdown) return languageOf(config).parseTree(text).data!.problems!.length;
  return lintStructural(text, { rules: [syntaxRule], parseOptions: config.parseOptions }).length;
}

/** Adds the suggestions to the diagnostics of unclosed tags: to all, or to those in `range`. */
export function withClosers(
  diagnostics: Diagnostic[],
  reading: Reading,
  config: ResolvedConfig,
  range?: Range,
): Diagnostic[] {
  const isWanted = (diagnostic: Diagnostic): boolean =>
    diagnostic.ruleId === syntaxRule.id &&
    !diagnostic.fix &&
    (!range || touches(diagnostic, range));
  if (!diagnostics.some(isWanted)) return diagnostics;

  const { text, markdown } = reading;
  const syntax = config.parseOptions.syntax as SyntaxConfig;
  const unclosed = unclosedTagsOf(reading, config);
  const errors = markdown?.root.data!.problems!.length ?? countSyntaxErrors(text, reading, config);
  let attempts = Math.max(ATTEMPTS.least, Math.floor(ATTEMPTS.characters / text.length));

  return diagnostics.map((diagnostic) => {
    const tag = isWanted(diagnostic) && unclosed.get(diagnostic.span.start.offset);
    if (!tag || attempts-- <= 0) return diagnostic;
    const closer = closerFor(tag, text, syntax);
    const insertion =
      tag.form === "inline"
        ? closeInline(tag, closer, reading, syntax)
        : closeBody(tag, closer, reading);
    if (!insertion) return diagnostic;
    const { at, replaced = 0, newText, description } = insertion;
    const closed = text.slice(0, at) + newText + text.slice(at + replaced);
    if (countSyntaxErrors(closed, reading, config) >= errors) return diagnostic;
    const lines = markdown?.lines ?? linesOf(text);
    const edits = [
      { span: { start: lines.resolve(at), end: lines.resolve(at + replaced) }, newText },
    ];
    return {
      ...diagnostic,
      suggestions: [...(diagnostic.suggestions ?? []), { description, edits }],
    };
  });
}
