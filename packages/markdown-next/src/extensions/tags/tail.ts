// An open tag is shown once it has content. A param is never shown by half, since it may be a URL.

import type { FoundArguments } from "@yume-dsl/rich-text";
import { countArguments, divideArguments, type TagShape } from "@yume-dsl/rich-text/elements";
import { startOfHalfToken } from "../../core/characters";
import { type BaseSettings, LONGEST_HELD } from "../../core/context";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import { addPending, hold, isCutShort, isFinal, lengthFrom, mayHold } from "../../core/inline/tail";
import type { Argument, Body, Tag } from "../../core/nodes";
import { refusalOf, tagOf } from "./arguments";
import { inlineRawBodyOf } from "./body";
import { headAt, tagTextOf } from "./heads";
import { isHalfHead } from "./tag-text";

/** An argument that may be either a title or content is taken for content once the tag is longer. */
const LONGEST_TITLED_HEAD = 60;

export const halfHead: InlineRule = (parser, at) =>
  mayHold(parser, at) &&
  isCutShort(parser) &&
  isHalfHead(parser.source.slice(at), parser.settings.tags!)
    ? hold(parser, at)
    : undefined;

const tagFrom = (parser: InlineParser, at: number, found: FoundArguments, body?: Body): Tag =>
  tagOf(parser.leaf, found, { start: at, end: parser.source.length }, parser.depth, body);

const isRefused = ({ leaf, settings }: InlineParser, found: FoundArguments): boolean =>
  refusalOf(leaf.excerpt.text, found, settings.tags!) !== undefined;

/** Whether a divider or the opener of a body could still make a param of the last argument. */
function mayBecomeParam(parser: InlineParser, at: number, shape: TagShape, count: number): boolean {
  if (shape.inlineContent === "last" && count < countArguments(shape, "inline")) return true;
  const beginsLine = !parser.offsets && (at === 0 || parser.source[at - 1] === "\n");
  return (
    beginsLine &&
    shape.forms.some((form) => form !== "inline" && count <= countArguments(shape, form))
  );
}

function readInline(
  parser: InlineParser,
  at: number,
  found: FoundArguments,
  shape: TagShape,
): number {
  const tag = tagFrom(parser, at, found);
  const parts = tag.children as Argument[];
  const { content } = divideArguments(shape, "inline", () => parts);
  const last = parts.at(-1)!;
  const isEarly =
    !isFinal(parser) &&
    lengthFrom(parser, at) <= LONGEST_TITLED_HEAD &&
    mayBecomeParam(parser, at, shape, parts.length);
  const isReady =
    shape.forms.includes("inline") &&
    (content?.children.length || (isFinal(parser) && last === content && parts.length > 1)) &&
    !isEarly &&
    !isRefused(parser, found);
  if (isReady && last === content) return addPending(parser, tag);
  if (isReady && last.end - last.start <= LONGEST_HELD) {
    parts.pop();
    return addPending(parser, tag);
  }
  const { source, leaf } = parser;
  // Half a param must not become a link or be loaded, so where no more comes it is shown as text.
  if (isFinal(parser))
    return parser.add(
      leaf.excerpt.slice(found.argumentsStart, found.argumentsEnd),
      at,
      source.length,
    );
  return mayHold(parser, at) ? hold(parser, at) : parser.add(source.slice(at), at, source.length);
}

function readRaw(parser: InlineParser, at: number, found: FoundArguments): number {
  const { leaf, source } = parser;
  const { rawClose } = parser.settings.tags!.finder.syntax;
  const end = isCutShort(parser) ? startOfHalfToken(source, [rawClose]) : source.length;
  const isEmpty = source.slice(found.end, end).trim() === "";
  if (isEmpty) return hold(parser, at);
  return addPending(parser, tagFrom(parser, at, found, inlineRawBodyOf(leaf, found.end, end)));
}

export const openTag: InlineRule = (parser, at) => {
  const { leaf, offsets } = parser;
  const start = parser.toLeaf(at);
  const head = headAt(parser, start);
  if (head?.kind !== "registered" || parser.room <= 0 || at < parser.tagsResumeAt) return undefined;
  const tagText = tagTextOf(leaf);
  const found =
    offsets?.tags?.get(start) ??
    tagText.lookup.argumentsAt(start) ??
    tagText.unfinishedArgumentsAt(start);
  if (!found) return undefined;
  if (found.end === found.argumentsEnd) return readInline(parser, at, found, head.shape);
  const isRaw =
    found.form === "raw" &&
    head.shape.forms.includes("raw") &&
    !offsets &&
    !isRefused(parser, found);
  return isRaw && !tagText.lookup.tagAt(start) ? readRaw(parser, at, found) : undefined;
};

const INDENT = /^[ \t>]+/;

/** Whether a line may still become a closer, or begin with a head. */
export function holdsTagLine(rest: string, line: string, { tags }: BaseSettings): boolean {
  const { rawClose, blockClose, escapeChar } = tags!.finder.syntax;
  const content = line.replace(INDENT, "").trimEnd();
  const closers = [rawClose, blockClose, escapeChar + rawClose];
  return closers.some((token) => token.startsWith(content)) || isHalfHead(rest, tags!);
}
