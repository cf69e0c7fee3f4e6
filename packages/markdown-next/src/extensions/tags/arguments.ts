import type { FoundArguments } from "@yume-dsl/rich-text";
import { countArguments } from "@yume-dsl/rich-text/elements";
import { Excerpt } from "../../core/excerpt";
import type { LeafText } from "../../core/inline/leaf-text";
import { parseInlines } from "../../core/inline/loop";
import type { ArgumentOffsets, InlineSettings } from "../../core/inline/parser";
import type { Arguments, Body, Range, Tag } from "../../core/nodes";
import { splitArguments } from "./split-arguments";

/** Undoes the escapes in a tag's arguments. Inner tags stay as written. */
function offsetsOf(
  { excerpt, context }: LeafText,
  found: FoundArguments,
  cuts: number,
): ArgumentOffsets {
  const { dialect, tags } = context.settings;
  const { escapeChar, tagPrefix } = tags!.finder.syntax;
  const content = new Excerpt(excerpt, found.argumentsStart);
  const offsets: ArgumentOffsets = {
    content,
    cuts,
    dividers: undefined,
    escaped: undefined,
    tags: undefined,
    isOpen: found.end === found.argumentsEnd,
  };
  let copied = found.argumentsStart;
  for (const part of found.parts) {
    const at = content.text.length + part.start - copied;
    if (part.kind === "tag") (offsets.tags ??= new Map()).set(part.start, part);
    else if (part.kind === "divider") (offsets.dividers ??= new Set()).add(at);
    else {
      const token = excerpt.slice(part.start + escapeChar.length, part.end);
      // Markdown undoes a doubled backslash itself, and twice would lose one.
      if (token === "\\" && escapeChar === "\\") continue;
      content.add(copied, part.start);
      copied = part.start + escapeChar.length;
      if (!dialect.escapedTokensAreText && !token.includes(tagPrefix)) continue;
      for (let unit = 0; unit < token.length; unit++)
        (offsets.escaped ??= new Set()).add(at + unit);
    }
  }
  content.add(copied, found.argumentsEnd);
  return offsets;
}

/** Makes the node of a tag that stands inside `depth` other things. */
export function tagOf(
  leaf: LeafText<InlineSettings>,
  found: FoundArguments,
  { start, end }: Range,
  depth: number,
  body?: Body,
): Tag {
  const { name, form } = found;
  const { finder, shapes } = leaf.context.settings.tags!;
  const shape = shapes.get(name)!;
  const limit = shape.params ? countArguments(shape, form) : Infinity;
  const offsets = offsetsOf(leaf, found, limit - 1);
  const all: Arguments = {
    content: offsets.content,
    source: leaf.excerpt,
    start: found.argumentsStart,
    end: found.argumentsEnd,
    inlines: limit === 0 ? [] : parseInlines(leaf, depth + 1, offsets),
  };
  const children: Tag["children"] = limit === 0 ? [] : splitArguments(all, limit, finder.syntax);
  if (body) children.push(body);
  return { type: "yumeTag", start, end, name, form, children, arguments: all };
}
