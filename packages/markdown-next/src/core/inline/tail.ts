// What the rules for the text at the end of a stream are made of. Each such rule deals with one
// construct that has begun and not ended: it shows that as if it were closed, or holds it back.
// Whatever has ended, or can no longer be markup, it leaves to the ordinary rules.

import { startOfHalfToken } from "../characters";
import { LONGEST_HELD } from "../context";
import type { InlineNode } from "../nodes";
import { runAt, sticky } from "../parsimmon";
import type { StreamTail } from "./leaf-text";
import type { InlineParser, InlineRule } from "./parser";

export const tailOf = ({ leaf }: InlineParser): StreamTail => leaf.tail!;

/** Says that more plain words might change what has been parsed, if this is the end of a stream. */
export function unsettle({ leaf }: InlineParser): void {
  if (leaf.tail) leaf.tail.isUnsettled = true;
}

/** How much has arrived from an offset on. */
export const lengthFrom = (parser: InlineParser, at: number): number =>
  tailOf(parser).arrived - parser.leaf.excerpt.originOf(parser.toLeaf(at));

export const isFinal = (parser: InlineParser): boolean => tailOf(parser).isFinal === true;

/** For half a head or URL, which is markup and no text even if no more comes. */
export const mayHide = (parser: InlineParser, at: number): boolean =>
  lengthFrom(parser, at) <= LONGEST_HELD;

/** For what may yet prove to be text. */
export const mayHold = (parser: InlineParser, at: number): boolean =>
  !isFinal(parser) && mayHide(parser, at);

/** Whether the next character will stand straight after the last, with no white space between. */
export function isCutShort(parser: InlineParser): boolean {
  const { excerpt } = parser.leaf;
  return excerpt.originOfEnd(excerpt.text.length) >= tailOf(parser).shown;
}

export const always = (): boolean => true;

/** Leaves out the rest of the text. */
export const hold = (parser: InlineParser, at: number): number =>
  parser.add("", at, parser.source.length);

/** Adds a node that takes the rest of the text, as if it were closed there. */
export function addPending(parser: InlineParser, node: InlineNode): number {
  tailOf(parser).pending.add(node);
  return parser.add(node, node.start, parser.source.length);
}

/** The rule that holds back the rest of the text if it matches, and if `applies` says so. */
export function holding(
  pattern: RegExp,
  applies: (parser: InlineParser, at: number) => boolean = isCutShort,
): InlineRule {
  const rest = sticky(new RegExp(`(?:${pattern.source})$`, pattern.flags));
  return (parser, at) =>
    mayHold(parser, at) && runAt(rest, parser.source, at) && applies(parser, at)
      ? hold(parser, at)
      : undefined;
}

/** Adds code or the like, in which nothing is parsed, and which so takes the rest of the text. */
export function addOpenSpan(
  parser: InlineParser,
  type: InlineNode["type"],
  start: number,
  source: string,
  closer: string,
): number | undefined {
  const end = isCutShort(parser) ? startOfHalfToken(source, [closer]) : source.length;
  const value = source.slice(0, end).replace(/^[ \n]/, "");
  if (value === "") return mayHold(parser, start) ? hold(parser, start) : undefined;
  return addPending(parser, { type, start, end: parser.source.length, value } as InlineNode);
}
