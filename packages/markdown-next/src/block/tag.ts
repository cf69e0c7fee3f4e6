// A raw or block tag is looked up in the lines of its quotation or list item, without their markers.
// Those lines are joined once for all the tags in them, so unclosed tags do not cost a pass each.

import type { FoundTag, TagFinder, TagLookup } from "@yume-dsl/rich-text";
import type { Container } from "./containers";
import { Excerpt } from "./excerpt";
import type { BlockStart, Reader } from "./reader";

/**
 * How many times over a text may be joined, beyond a first allowance, before no more tags are found
 * in it. It takes long containers that nest this deep, each with a tag, to get there.
 */
const MAX_READINGS = 16;
const ALLOWANCE = 1_000_000;

/** The rest of a container, up to the line feed at `end`. */
interface Scope {
  lines: Excerpt;
  end: number;
  tagAt: TagLookup;
}

/** By the indentation of the tags that they serve. */
const scopesOf = new WeakMap<Container, (Scope | undefined)[]>();
const joinedBy = new WeakMap<Reader, number>();

function joinScope(reader: Reader, tags: TagFinder): Scope | undefined {
  const joined = joinedBy.get(reader) ?? 0;
  if (joined > ALLOWANCE + MAX_READINGS * reader.text.length) return undefined;
  const { content, indent } = reader.line;
  let { end } = reader.line;
  const lines = new Excerpt(reader.source, content, end + 1);
  reader.lookAhead((line) => {
    // As in a fence, every line loses as much indentation as the first has.
    line.skipIndent(indent);
    lines.addLine(line);
    end = line.end;
    return true;
  });
  joinedBy.set(reader, joined + end - content);
  return { lines, end, tagAt: tags.lookupIn(lines.text) };
}

function scopeAt(reader: Reader, tags: TagFinder): Scope | undefined {
  const { container, line } = reader;
  const scopes = scopesOf.get(container) ?? [];
  const known = scopes[line.indent];
  if (known && line.end <= known.end) return known;
  scopesOf.set(container, scopes);
  return (scopes[line.indent] = joinScope(reader, tags));
}

/** Without the line break at each of its ends. */
function bodyOf(lines: Excerpt, { contentStart, contentEnd }: FoundTag): Excerpt {
  const start = lines.text[contentStart] === "\n" ? contentStart + 1 : contentStart;
  const end = lines.text[contentEnd - 1] === "\n" ? contentEnd - 1 : contentEnd;
  return new Excerpt(lines, start, Math.max(start, end));
}

/** A raw or block tag that begins a line and ends one. */
export const startTag: BlockStart = (reader) => {
  const { line } = reader;
  const { tags } = reader.settings;
  if (!tags?.hasHeadAt(line.text, line.content) || !reader.canNest) return undefined;
  const scope = scopeAt(reader, tags);
  if (!scope) return undefined;
  const { lines } = scope;
  const tag = scope.tagAt(lines.fromParent(line.content));
  if (!tag || tag.form === "inline" || lines.text[tag.end] !== "\n") return undefined;

  // The definitions of the paragraph above come before those of the body.
  reader.closeBlocks();
  const body = bodyOf(lines, tag);
  reader.addBlock({
    type: "plugin",
    name: tag.name,
    form: tag.form,
    args: lines.text.slice(tag.argumentsStart, tag.argumentsEnd),
    source: body.text,
    content: tag.form === "block" ? reader.document.readBlocks(body, reader.depth + 1) : null,
  });
  reader.skipThrough(lines.toParent(tag.end), line.indent);
  line.skipIndent(line.indent);
  return "leaf";
};
