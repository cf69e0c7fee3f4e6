// A directive or an XML tag with a body is a fenced container, as a block tag of the tag language is.

import { Opener } from "../../core/block/backtracking";
import type { Checkpoint } from "../../core/block/containers";
import { openFenced, prefixesOf } from "../../core/block/fenced-containers";
import { isSpace } from "../../core/block/line";
import type { BlockParser } from "../../core/block/parser";
import type { Detail } from "../../core/block/tape";
import { MAX_NESTING } from "../../core/context";
import type { Excerpt } from "../../core/excerpt";
import { LeafText } from "../../core/inline/leaf-text";
import { blockBodyOf } from "../tags/body";
import type { NamedHead } from "./heads";
import { bindHead, type HeadBinding, namedTagOf } from "./named-tag";

/** A head that begins a line. Its offsets are into `text`. */
export interface BlockHead {
  head: NamedHead;
  text: Excerpt;
  indent: number;
  binding: HeadBinding;
}

export function mayOpenBlock(parser: BlockParser, name: string): boolean {
  const { line, settings, backtracking, stack } = parser;
  return (
    settings.tags!.shapes.get(name)?.forms.includes("block") === true &&
    parser.depth < MAX_NESTING &&
    backtracking.mayTry(Opener.Tag, line.origin) &&
    !(line.isNarrowed && stack.some(({ closesOnItsLine }) => closesOnItsLine))
  );
}

/** Gives nothing if the head is not whole, or lacks a required attribute. */
export function blockHeadOf(
  { settings }: BlockParser,
  head: NamedHead,
  text: Excerpt,
  indent: number,
): BlockHead | undefined {
  if (head.state !== "whole") return undefined;
  const binding = bindHead(
    head,
    text.text,
    settings.tags!.shapes.get(head.name)!,
    "block",
    settings,
  );
  return binding.refusal ? undefined : { head, text, indent, binding };
}

/** Has what follows an offset on the parser's line read as a line of its own, unless it is blank. */
export function readOnFrom(parser: BlockParser, origin: number): void {
  const { text, base, end } = parser.line;
  let at = origin - base;
  while (isSpace(text[at])) at++;
  if (at < end) parser.nextLineStart = base + at;
}

/**
 * Adds the tag of a head that ends on the parser's line, once the way is made for a new block.
 * @param closer The kind of closer that it waits for, if it has a body.
 */
export function openNamedBlock(
  parser: BlockParser,
  { head, text, indent, binding }: BlockHead,
  closer: string | undefined,
  checkpoint: Checkpoint | undefined,
): "leaf" {
  const headEnd = text.originOfEnd(head.end);
  readOnFrom(parser, headEnd);
  const bodyStart = closer ? parser.nextLineStart : headEnd;
  const body = { start: bodyStart, end: bodyStart };
  const detail: Detail = {
    type: "tag",
    toNode(store, record, start, end) {
      const spelling = {
        type: head.type,
        opener: text.slice(0, head.end),
        closer: store.source.slice(body.end, end).replace(/^[\s>]+/, ""),
      };
      const leaf = new LeafText(text, store.context);
      const use = {
        leaf,
        depth: store.tape.depth(record),
        range: { start, end },
        head,
        binding,
        spelling,
      };
      return namedTagOf(use, blockBodyOf(store, record, body, prefixes));
    },
  };
  if (closer)
    openFenced(parser, detail, { head: text, indent }, closer, body, checkpoint).openerLength =
      head.end;
  else parser.addDetailed(detail, text.originOf(0), headEnd);
  const prefixes = prefixesOf(parser);
  return "leaf";
}

/** The level of the innermost container of the line that waits for a kind of closer, or else 0. */
export function levelAwaiting({ stack, entered }: BlockParser, closer: string): number {
  let level = stack[entered - 1].fencedLevel;
  while (level > 0 && stack[level].closer !== closer) level = stack[level - 1].fencedLevel;
  return level;
}

/** Whether the line is in a fence or raw body of a list item or the like, which needs no end. */
export const isInInnerCode = (parser: BlockParser): boolean =>
  parser.container.type !== "fenced" && parser.isInAllContainers && !!parser.verbatim?.hidesCloser;
