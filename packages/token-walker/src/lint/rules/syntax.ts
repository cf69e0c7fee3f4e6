import { closerOf, type SourceSpan, type StructuralNode } from "@yume-dsl/rich-text";
import type { Fix, HostProblem, LintContext, LintRule } from "../types";
import { findFullWidthTags, readsAsTag } from "./full-width";
import { closerAt, type LooseCloser, unescapedOffsets } from "./loose-closers";
import type { TagError } from "./tag-errors";
import { type Facts, factsOf } from "./facts";
import { describeTagError } from "./syntax-messages";

/** Trims a closer, if white space is all that keeps it from closing its tag. */
function trimmingFix({ problem, closer }: TagError, facts: Facts): Fix | undefined {
  const { source, syntax } = facts;
  const tag = problem?.tag;
  if (!closer?.endsLine || closer.form !== tag?.form) return undefined;
  const endsOneLineBody =
    closer.span.start.line === tag.span.end.line && closer.span.start.offset > tag.span.end.offset;
  if (!closer.startsLine && !endsOneLineBody) return undefined;
  // With another opener in its arguments, the closer might end that one.
  const args = source.slice(facts.indexOf(tag.span.start), facts.indexOf(tag.span.end) - 1);
  if (args.includes(syntax.blockOpen) || args.includes(syntax.rawOpen)) return undefined;
  const newText = closerOf(closer.form, syntax);
  const span = {
    start: (closer.startsLine ? closer.padded : closer.span).start,
    end: closer.padded.end,
  };
  return { description: `Remove the spaces around ${newText}`, edits: [{ span, newText }] };
}

/** `next` is the error after it. One in its body might take its closer. */
function bracketFix(
  { problem, closer }: TagError,
  next: TagError | undefined,
  facts: Facts,
): Fix | undefined {
  const tag = problem!.fullWidth!;
  if (!tag.fix || !readsAsTag(tag, facts)) return undefined;
  if (tag.form === "inline") return tag.fix;
  const nextStart = (next?.problem ?? next?.closer)?.span.start.offset ?? Infinity;
  const closes = closer && closer.form === tag.form && closer.startsLine && closer.endsLine;
  return closes && nextStart > closer.span.start.offset ? tag.fix : undefined;
}

/** Several unclosed bodies share the first malformed closer, but each is shown at its own. */
function placeOf({ problem, closer }: TagError, taken: Set<number>): SourceSpan {
  if (!problem) return closer!.span;
  if (!problem.code.endsWith("MALFORMED")) return problem.span;
  const { span, tag } = problem;
  if (closer?.startsLine && closer.form === tag!.form) {
    return closer.span.start.offset === span.start.offset ? span : closer.span;
  }
  const isFree = !closer && !taken.has(span.start.offset);
  taken.add(span.start.offset);
  return isFree ? span : tag!.span;
}

function reportTagErrors(ctx: LintContext, facts: Facts): void {
  const { list } = facts.tagErrors;
  const taken = new Set(list.flatMap(({ closer }) => closer?.span.start.offset ?? []));
  // A raw body that has no closer at all would end at any later one that a fix made good.
  let inEndlessRaw = false;
  for (const [index, tagError] of list.entries()) {
    const { problem, closer } = tagError;
    if (problem?.code === "FORM_NOT_ACCEPTED") continue;
    const fix = problem?.fullWidth
      ? bracketFix(tagError, list[index + 1], facts)
      : inEndlessRaw && closer?.form === "raw"
        ? undefined
        : trimmingFix(tagError, facts);
    if (!fix && problem?.code.startsWith("RAW")) inEndlessRaw = true;
    const message = describeTagError(tagError, facts.syntax);
    ctx.report({ message, span: placeOf(tagError, taken), ...(fix && { fix }) });
  }
}

function reportHostProblems(ctx: LintContext, problems: HostProblem[], facts: Facts): void {
  const heads = new Set(
    problems.flatMap(({ code, span }) =>
      code === "FULL_WIDTH_BRACKET" ? facts.indexOf(span.start) : [],
    ),
  );
  const found = heads.size > 0 ? findFullWidthTags(ctx.tree, facts, (at) => heads.has(at)) : [];
  const fullWidth = new Map(found.map((tag) => [tag.span.start.offset, tag]));
  for (const problem of problems) {
    if (problem.code === "UNKNOWN_TAG" || problem.code === "FORM_NOT_ACCEPTED") continue;
    const { span, fix } = fullWidth.get(problem.span.start.offset) ?? problem;
    ctx.report({ message: problem.message, span, ...(fix && { fix }) });
  }
}

/**
 * A raw body that runs past a closer with spaces, and then past another opener, has swallowed the
 * next raw tag. An example inside a body shows its opener first, and is left alone.
 */
function findSwallowedCloser(node: StructuralNode, facts: Facts): LooseCloser | undefined {
  const { rawOpen, rawClose, escapeChar } = facts.syntax;
  if (node.type !== "raw" || !node.content.includes(rawClose)) return undefined;
  const { content } = node;
  const [at] = unescapedOffsets(content, rawClose, escapeChar);
  const openers = ["\n", "\r\n"].map((lineEnd) => content.indexOf(rawOpen + lineEnd));
  const opener = Math.min(...openers.filter((offset) => offset >= 0));
  if (!(at < opener && opener < content.length)) return undefined;
  const bodyStart = facts.indexOf(node.position!.end) - rawClose.length - content.length;
  const closer = closerAt(facts, "raw", bodyStart + at);
  return closer.startsLine && closer.endsLine ? closer : undefined;
}

/**
 * Reports every parse error, closers that close nothing, and arguments that never end. It offers a
 * fix for a closer with spaces around it, and for a full-width parenthesis.
 */
export const syntaxRule: LintRule = {
  id: "syntax",
  severity: "error",
  description: "A tag is broken, so its source is shown.",
  help: "Add or move the delimiter that the message names. To show a delimiter, escape it.",
  check(ctx) {
    const facts = factsOf(ctx);
    if (ctx.hostProblems) return reportHostProblems(ctx, ctx.hostProblems, facts);
    const { rawClose, escapeChar } = facts.syntax;
    reportTagErrors(ctx, facts);
    ctx.walk(ctx.tree, (node) => {
      const closer = findSwallowedCloser(node, facts);
      if (!closer) return;
      // This is a guess about valid source, so the author makes the change.
      const message = `\`${rawClose}\` has spaces around it, so the body continues through the next raw tag. Remove the spaces, or write \`${escapeChar}${rawClose}\` to show it.`;
      ctx.report({ message, span: closer.span, node });
    });
  },
};
