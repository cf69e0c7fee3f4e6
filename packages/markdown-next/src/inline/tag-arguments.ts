import type { FoundArguments } from "@yume-dsl/rich-text";
import { countArguments } from "@yume-dsl/rich-text/elements";
import { Excerpt } from "../source/excerpt";
import type { Arguments, Body, Inline, Range, Tag } from "../tree/nodes";
import type { LeafText } from "./leaf-text";
import type { Landmarks } from "./reader";
import { splitArguments } from "./split-arguments";

export type ReadInlines = (leaf: LeafText, depth: number, landmarks: Landmarks) => Inline[];

/** Undoes the escapes in a tag's arguments. Inner tags stay as written. */
function landmarksOf(
  { excerpt, context }: LeafText,
  found: FoundArguments,
  cuts: number,
): Landmarks {
  const { dialect, tags } = context.settings;
  const { escapeChar, tagPrefix } = tags!.finder.syntax;
  const content = new Excerpt(excerpt, found.argumentsStart);
  const landmarks: Landmarks = {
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
    if (part.kind === "tag") (landmarks.tags ??= new Map()).set(part.start, part);
    else if (part.kind === "divider") (landmarks.dividers ??= new Set()).add(at);
    else {
      const token = excerpt.slice(part.start + escapeChar.length, part.end);
      // Markdown undoes a doubled backslash itself, and twice would lose one.
      if (token === "\\" && escapeChar === "\\") continue;
      content.add(copied, part.start);
      copied = part.start + escapeChar.length;
      if (!dialect.escapedTokensAreText && !token.includes(tagPrefix)) continue;
      for (let unit = 0; unit < token.length; unit++)
        (landmarks.escaped ??= new Set()).add(at + unit);
    }
  }
  content.add(copied, found.argumentsEnd);
  return landmarks;
}

/** Makes the node of a tag that stands inside `depth` other things. */
export function tagOf(
  leaf: LeafText,
  found: FoundArguments,
  { start, end }: Range,
  depth: number,
  read: ReadInlines,
  body: Body | undefined,
): Tag {
  const { name, form } = found;
  const { finder, shapes } = leaf.context.settings.tags!;
  const shape = shapes.get(name)!;
  const limit = shape.params ? countArguments(shape, form) : Infinity;
  const landmarks = landmarksOf(leaf, found, limit - 1);
  const all: Arguments = {
    content: landmarks.content,
    written: leaf.excerpt,
    writtenStart: found.argumentsStart,
    writtenEnd: found.argumentsEnd,
    inlines: limit === 0 ? [] : read(leaf, depth + 1, landmarks),
  };
  const children: Tag["children"] = limit === 0 ? [] : splitArguments(all, limit, finder.syntax);
  if (body) children.push(body);
  return { type: "yumeTag", start, end, name, form, children, arguments: all };
}
