// Within a line, a directive or an XML tag binds as tightly as a tag of the tag language: its end is
// looked for first, and its content is then parsed on its own.

import { escapeRegex, type TagForm } from "@yume-dsl/rich-text";
import type { InlineParser } from "../../core/inline/parser";
import { addPending, hold, mayHide } from "../../core/inline/tail";
import type { ProblemCode } from "../../core/mdast-types";
import type { Range } from "../../core/nodes";
import { tagTextOf } from "../tags/heads";
import type { NamedHead } from "./heads";
import { bindHead, diagnosticOf, type HeadPart, namedTagOf } from "./named-tag";
import { findOutsideCode, marksOf } from "./outside-code";

// Offsets are into the leaf's text, but for `at`, which is the parser's.

/** The leaf's text, as far as the parser reads it. */
export const textOf = (parser: InlineParser): string =>
  parser.offsets
    ? parser.leaf.excerpt.text.slice(0, parser.toLeaf(parser.source.length))
    : parser.source;

export const beginsLine = ({ offsets, leaf, source }: InlineParser, at: number): boolean =>
  !offsets && (at === 0 ? !leaf.followsMarker : source[at - 1] === "\n");

/** What opens or closes a pair. Each closer takes the last opener with its key. */
export interface PairMark extends Range {
  key: string;
  opens: boolean;
}

/**
 * Makes the function that gives the closer of an opener. The first question pairs all the rest of
 * the parser's text. No pair reaches into code, into another tag, or across two arguments.
 */
export function pairing(
  source: string,
  markAt: (text: string, offset: number) => PairMark | undefined,
): (parser: InlineParser, opener: number) => Range | undefined {
  const known = new WeakMap<InlineParser, Map<number, Range>>();

  function pairFrom(parser: InlineParser, from: number): Map<number, Range> {
    const { leaf, offsets, settings } = parser;
    const { finder } = settings.tags!;
    const { tagPrefix, tagDivider } = finder.syntax;
    const text = textOf(parser);
    const pairs = new Map<number, Range>();
    const open = new Map<string, number[]>();
    let cuts = offsets?.cuts ?? 0;
    const marks = marksOf(`${source}|${escapeRegex(tagPrefix[0])}|${escapeRegex(tagDivider)}`);
    findOutsideCode(text, from, marks, (_, offset) => {
      const tag = finder.hasHeadAt(text, offset) && tagTextOf(leaf).lookup.argumentsAt(offset);
      if (tag && tag.form === "inline" && tag.end <= text.length) return tag.end;
      if (cuts > 0 && offsets!.dividers?.has(parser.fromLeaf(offset)) && cuts--)
        return open.clear();
      const mark = markAt(text, offset);
      if (!mark) return undefined;
      const { key, opens, end } = mark;
      if (!opens) pairs.set(open.get(key)?.pop() ?? -1, mark);
      else if (!open.get(key)?.push(offset)) open.set(key, [offset]);
      return end;
    });
    return pairs;
  }

  return (parser, opener) => {
    if (!known.has(parser)) known.set(parser, pairFrom(parser, opener));
    return known.get(parser)!.get(opener);
  };
}

/** Reports why a head stays text. Unless it is whole, a closer of `awaited` may have been meant for it. */
export function refuse(
  { leaf }: InlineParser,
  head: NamedHead,
  form: TagForm,
  code: ProblemCode,
  details: { awaited?: TagForm; attribute?: string } = {},
): undefined {
  leaf.report({
    ...diagnosticOf(head, form),
    ...details,
    code,
    start: head.start,
    end: head.nameEnd,
  });
  return undefined;
}

/** Reports the opener of a block tag that has become part of a paragraph. */
export function refuseBlock(parser: InlineParser, head: NamedHead, isAtStart: boolean): undefined {
  const { settings, room } = parser;
  const shape = settings.tags!.shapes.get(head.name);
  const awaited = head.isLeaf ? undefined : "block";
  if (!shape) return refuse(parser, head, "block", "UNKNOWN_TAG", { awaited });
  if (!shape.forms.includes("block"))
    return refuse(parser, head, "block", "FORM_NOT_ACCEPTED", { awaited });
  const attribute = bindHead(head, textOf(parser), shape, "block", settings).refusal?.name;
  const code =
    head.state !== "whole"
      ? "INVALID_OPENER"
      : attribute !== undefined
        ? "REQUIRED_ATTRIBUTE"
        : room <= 0
          ? "DEPTH_LIMIT"
          : isAtStart
            ? "BLOCK_NOT_CLOSED"
            : "BLOCK_MISPLACED";
  return refuse(parser, head, "block", code, { awaited, attribute });
}

/** An inline tag that ends at `end`, or that a stream shows as if it did. */
export interface InlineUse {
  head: NamedHead;
  /** Of an XML tag. That of a directive is its label. */
  content?: HeadPart;
  end: number;
  /** What a stream may still add to. */
  open?: "content" | "attributes";
}

/** Gives the offset after the tag, unless it stays text. */
export function addInlineTag(parser: InlineParser, at: number, use: InlineUse): number | undefined {
  const { leaf, settings, context, depth } = parser;
  const { head, end, open } = use;
  const { text } = leaf.excerpt;
  const binding = bindHead(head, text, settings.tags!.shapes.get(head.name)!, "inline", settings);
  const content = (binding.content ??= use.content);
  const holdBack = (): number | undefined => (mayHide(parser, at) ? hold(parser, at) : undefined);
  if (binding.refusal) {
    const awaited = use.content && "inline";
    const details = { awaited, attribute: binding.refusal.name } as const;
    return open && head.type === "directive"
      ? holdBack()
      : refuse(parser, head, "inline", "REQUIRED_ATTRIBUTE", details);
  }
  // The content is multiplied text: it is in the value of each tag around it.
  if (parser.room <= 0 || !context.spend(end - head.start)) {
    leaf.reportLimit(parser.room <= 0 ? "DEPTH_LIMIT" : "BUDGET_LIMIT", head.start, head.nameEnd);
    return parser.add(text.slice(head.start, end), at, parser.fromLeaf(end));
  }
  const spelling = {
    type: head.type,
    opener: text.slice(head.start, content?.start ?? end),
    closer: text.slice(content?.end ?? end, end),
  };
  const range = { start: at, end: parser.fromLeaf(end) };
  const isOpen = open === "content";
  const tag = namedTagOf({ leaf, depth, range, head, binding, spelling, isOpen });
  if (!open) return parser.addNode(tag);
  return isOpen && tag.arguments.inlines.length === 0 ? holdBack() : addPending(parser, tag);
}
