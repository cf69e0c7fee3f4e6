import type { YumeTag } from "@yume-dsl/markdown-next";
import { contentOf, type Range, rangeOf } from "@yume-dsl/render/internal/hosts";
import { type Language, UNKNOWN } from "./document";
import { endOfPrefix } from "./prefixes";

/** The source of a tag on the two sides of its content. */
export interface Markers {
  opener: Range;
  closer: Range;
}

/**
 * Gives nothing for a tag that is kept as it is. Its content is no Markdown, or cannot be told from
 * its params, or is a body that shares a line with the opener or the closer.
 */
export function markersOf(tag: YumeTag, source: string, { tags }: Language): Markers | undefined {
  const content = contentOf(tag, tags);
  if (!content?.children.length) return undefined;
  const [start, end] = rangeOf(tag);
  const [from, to] = rangeOf(content);
  if (tag.form === "inline")
    return tags.get(tag.name) === UNKNOWN
      ? undefined
      : { opener: [start, from], closer: [to, end] };
  const opener = source.slice(start, from);
  const lastLine = source.lastIndexOf("\n", end - 1) + 1;
  const closerStart = endOfPrefix(source, lastLine);
  if (!opener.endsWith("\n") || to > closerStart) return undefined;
  return { opener: [start, start + opener.trimEnd().length], closer: [closerStart, end] };
}
