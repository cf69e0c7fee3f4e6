import type { SyntaxConfig } from "@yume-dsl/rich-text";
import type { Head } from "../common/tag-text";
import type { InlineReader } from "./reader";

export const syntaxOf = ({ settings }: InlineReader): SyntaxConfig => settings.tags!.finder.syntax;

/** Keeps every rule from a range of the leaf's text. */
export function markAsText(reader: InlineReader, start: number, end: number): void {
  const literals = (reader.literals ??= new Set());
  for (let at = start; at < end; at++) literals.add(reader.fromLeaf(at));
}

/** Whether a registered head stands at an offset. In arguments, an escaped one only looks like it. */
export const isHeadAt = (reader: InlineReader, at: number): boolean =>
  reader.settings.tags!.finder.hasHeadAt(reader.leaf.excerpt.text, reader.toLeaf(at));

/** What is meant as a tag at an offset, with offsets into the leaf's text. */
export function headAt({ leaf, context }: InlineReader, start: number): Head | undefined {
  return leaf.tagText.headAt(
    start,
    (form) => context.lastCloser[form] > leaf.excerpt.originOf(start),
  );
}
