// An open tag is shown once it has content. A param is never shown by half, since it may be an address.

import type { FoundArguments } from "@yume-dsl/rich-text";
import { countArguments, divideArguments, type TagShape } from "@yume-dsl/rich-text/elements";
import { isHalfHead, startOfHalfToken } from "../../common/tag-text";
import { LONGEST_HELD } from "../../context";
import { headAt } from "../../inline/heads";
import { readInlines } from "../../inline/inlines";
import { rawBodyOf } from "../../inline/raw-body";
import type { InlineReader, Rule } from "../../inline/reader";
import { tagOf } from "../../inline/tag-arguments";
import type { Argument, Body, Tag } from "../../tree/nodes";
import { addPending, hold, isCutShort, lengthFrom, mayHold } from "./holding";

/** An argument that may be either a title or content is taken for content once the tag is longer. */
const LONGEST_TITLED_HEAD = 60;

export const halfHead: Rule = (reader, at) =>
  mayHold(reader, at) &&
  isCutShort(reader) &&
  isHalfHead(reader.source.slice(at), reader.settings.tags!)
    ? hold(reader, at)
    : undefined;

const tagFrom = (reader: InlineReader, at: number, found: FoundArguments, body?: Body): Tag =>
  tagOf(
    reader.leaf,
    found,
    { start: at, end: reader.source.length },
    reader.depth,
    readInlines,
    body,
  );

/** Whether a divider or the opener of a body could still make a param of the last argument. */
function mayBecomeParam(reader: InlineReader, at: number, shape: TagShape, count: number): boolean {
  if (shape.inlineContent === "last" && count < countArguments(shape, "inline")) return true;
  const beginsLine = !reader.landmarks && (at === 0 || reader.source[at - 1] === "\n");
  return (
    beginsLine &&
    shape.forms.some((form) => form !== "inline" && count <= countArguments(shape, form))
  );
}

function readInline(
  reader: InlineReader,
  at: number,
  found: FoundArguments,
  shape: TagShape,
): number {
  const tag = tagFrom(reader, at, found);
  const parts = tag.children as Argument[];
  const { content } = divideArguments(shape, "inline", () => parts);
  const last = parts.at(-1)!;
  const isEarly =
    lengthFrom(reader, at) <= LONGEST_TITLED_HEAD &&
    mayBecomeParam(reader, at, shape, parts.length);
  const isReady = shape.forms.includes("inline") && content?.children.length && !isEarly;
  if (isReady && last === content) return addPending(reader, tag);
  if (isReady && last.end - last.start <= LONGEST_HELD) {
    parts.pop();
    return addPending(reader, tag);
  }
  const { source } = reader;
  return mayHold(reader, at) ? hold(reader, at) : reader.add(source.slice(at), at, source.length);
}

function readRaw(reader: InlineReader, at: number, found: FoundArguments): number {
  const { leaf, source } = reader;
  const { rawClose } = reader.settings.tags!.finder.syntax;
  const end = isCutShort(reader) ? startOfHalfToken(source, [rawClose]) : source.length;
  const isEmpty = source.slice(found.end, end).trim() === "";
  if (isEmpty) return hold(reader, at);
  return addPending(reader, tagFrom(reader, at, found, rawBodyOf(leaf, found.end, end)));
}

export const openTag: Rule = (reader, at) => {
  const { leaf, landmarks } = reader;
  const start = reader.toLeaf(at);
  const head = headAt(reader, start);
  if (head?.kind !== "registered" || reader.room <= 0 || at < reader.tagsResumeAt) return undefined;
  const { tagText } = leaf;
  const found =
    landmarks?.tags?.get(start) ??
    tagText.lookup.argumentsAt(start) ??
    tagText.unfinishedArgumentsAt(start);
  if (!found) return undefined;
  if (found.end === found.argumentsEnd) return readInline(reader, at, found, head.shape);
  const isRaw = found.form === "raw" && head.shape.forms.includes("raw") && !landmarks;
  return isRaw && !tagText.lookup.tagAt(start) ? readRaw(reader, at, found) : undefined;
};
