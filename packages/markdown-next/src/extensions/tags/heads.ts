import type { SyntaxConfig } from "@yume-dsl/rich-text";
import type { LeafText } from "../../core/inline/leaf-text";
import type { InlineParser } from "../../core/inline/parser";
import { type Head, TagText } from "./tag-text";

export const syntaxOf = ({ settings }: InlineParser): SyntaxConfig => settings.tags!.finder.syntax;

const startTagText = ({ excerpt, context }: LeafText): TagText =>
  new TagText(excerpt.text, context.settings.tags!);

export const tagTextOf = (leaf: LeafText): TagText => leaf.memo("tags", startTagText);

/** Keeps every rule from a range of the leaf's text. */
export function markAsText(parser: InlineParser, start: number, end: number): void {
  const literals = (parser.literals ??= new Set());
  for (let at = start; at < end; at++) literals.add(parser.fromLeaf(at));
}

/** Whether a registered head stands at an offset. In arguments, an escaped one only looks like it. */
export const isHeadAt = (parser: InlineParser, at: number): boolean =>
  parser.settings.tags!.finder.hasHeadAt(parser.leaf.excerpt.text, parser.toLeaf(at));

/** What is meant as a tag at an offset, with offsets into the leaf's text. */
export function headAt({ leaf, context }: InlineParser, start: number): Head | undefined {
  return tagTextOf(leaf).headAt(
    start,
    (form) => context.lastCloser[form] > leaf.excerpt.originOf(start),
  );
}

/** Reports the tags in a range that is plain text. */
export function reportTagsIn(leaf: LeafText, from: number, to: number): void {
  const finder = leaf.context.settings.tags?.finder;
  if (!finder) return;
  const text = leaf.excerpt.slice(from, to);
  const { tagPrefix, tagOpen } = finder.syntax;
  for (let at = text.indexOf(tagPrefix); at >= 0; at = text.indexOf(tagPrefix, at + 1)) {
    if (!finder.hasHeadAt(text, at) || text[at - 1] === "\\") continue;
    const name = finder.nameAt(text, at)!;
    const end = from + at + tagPrefix.length + name.length + tagOpen.length;
    leaf.report({ code: "TAG_IN_PLAIN_TEXT", start: from + at, end, name });
  }
}
