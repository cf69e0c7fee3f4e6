// A raw or block tag is looked up in the lines of its quotation or list item, without their markers.
// Those lines are joined once for all the tags in them, so unclosed tags do not cost a pass each.

import {
  type FoundTag,
  type TagFinder,
  type TagLookup,
  unescapeRawBody,
} from "@yume-dsl/rich-text";
import type { Container } from "./containers";
import { Excerpt } from "./excerpt";
import type { BlockStart, Reader } from "./reader";

/** The rest of a container, up to the line feed at `end`. */
interface Scope {
  lines: Excerpt;
  end: number;
  tagAt: TagLookup;
}

/** By the indentation of the tags that they serve. */
const scopesOf = new WeakMap<Container, (Scope | undefined)[]>();

function joinScope(reader: Reader, tags: TagFinder): Scope | undefined {
  // Each level of nesting joins and searches the same lines again, so they are multiplied text.
  const { context } = reader.document;
  if (context.budget <= 0) return undefined;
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
  context.budget -= end - content;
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
    source: tag.form === "raw" ? unescapeRawBody(body.text, tags.syntax) : body.text,
    content: tag.form === "block" ? reader.document.readBlocks(body, reader.depth + 1) : null,
  });
  reader.skipThrough(lines.toParent(tag.end), line.indent);
  line.skipIndent(line.indent);
  return "leaf";
};
