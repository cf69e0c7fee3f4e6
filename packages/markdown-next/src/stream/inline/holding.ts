import { LONGEST_HELD } from "../../context";
import type { Frontier } from "../../inline/leaf-text";
import type { InlineReader, Rule } from "../../inline/reader";
import { runAt, sticky } from "../../parsimmon";
import type { InlineNode } from "../../tree/nodes";

export const frontierOf = ({ leaf }: InlineReader): Frontier => leaf.frontier!;

/** How much has arrived from an offset on. */
export const lengthFrom = (reader: InlineReader, at: number): number =>
  frontierOf(reader).arrived - reader.leaf.excerpt.originOf(reader.toLeaf(at));

export const mayHold = (reader: InlineReader, at: number): boolean =>
  lengthFrom(reader, at) <= LONGEST_HELD;

/** Whether the next character will stand straight after the last, with no white space between. */
export function isCutShort(reader: InlineReader): boolean {
  const { excerpt } = reader.leaf;
  return excerpt.originOfEnd(excerpt.text.length) >= frontierOf(reader).shown;
}

/** Leaves out the rest of the text. */
export const hold = (reader: InlineReader, at: number): number =>
  reader.add("", at, reader.source.length);

/** Adds a node that takes the rest of the text, as if it were closed there. */
export function addPending(reader: InlineReader, node: InlineNode): number {
  frontierOf(reader).pending.add(node);
  return reader.add(node, node.start, reader.source.length);
}

/** The rule that holds back the rest of the text if it matches, and if `applies` says so. */
export function holding(
  pattern: RegExp,
  applies: (reader: InlineReader, at: number) => boolean = isCutShort,
): Rule {
  const rest = sticky(new RegExp(`(?:${pattern.source})$`, pattern.flags));
  return (reader, at) =>
    mayHold(reader, at) && runAt(rest, reader.source, at) && applies(reader, at)
      ? hold(reader, at)
      : undefined;
}
