import type { FoundArguments } from "@yume-dsl/rich-text";
import { countArguments } from "@yume-dsl/rich-text/elements";
import { type Binding, storedAttributes } from "@yume-dsl/rich-text/internal";
import type { Tags } from "../../core/context";
import { Excerpt } from "../../core/excerpt";
import type { LeafText } from "../../core/inline/leaf-text";
import { parseInlines } from "../../core/inline/loop";
import type { ArgumentOffsets, InlineSettings } from "../../core/inline/parser";
import type { Arguments, Body, Range, Tag } from "../../core/nodes";
import { bindFoundArguments, rangesLeft } from "./attributes";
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
    isOpen: isOpen(found),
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

const isOpen = ({ end, argumentsEnd }: FoundArguments): boolean => end === argumentsEnd;

/** Gives nothing for a tag that declares no attributes, as most do. */
function bindingOf(
  text: string,
  found: FoundArguments,
  { finder, shapes }: Tags,
): Binding<Range> | undefined {
  const shape = shapes.get(found.name)!;
  return shape.attributes && bindFoundArguments(text, found, shape, finder.syntax, isOpen(found));
}

/** The name of the required attribute that is missing or wrong, if one is. */
export function refusalOf(text: string, found: FoundArguments, tags: Tags): string | undefined {
  const { attributes } = tags.shapes.get(found.name)!;
  const requiresOne = attributes && Object.values(attributes).some(({ required }) => required);
  return requiresOne ? bindingOf(text, found, tags)!.refusal?.name : undefined;
}

/** Makes a text of its own of the other arguments, which is then read as any arguments are. */
function withoutAttributes(
  leaf: LeafText<InlineSettings>,
  found: FoundArguments,
  binding: Binding<Range>,
): [LeafText<InlineSettings>, FoundArguments] {
  const { excerpt, context } = leaf;
  const ranges = rangesLeft(excerpt.text, found, binding, context.settings.tags!.finder.syntax);
  const rest = new Excerpt(excerpt, ranges[0]?.start ?? found.argumentsStart);
  const parts: FoundArguments["parts"] = [];
  let next = 0;
  for (const { start, end } of ranges) {
    const shift = rest.text.length - start;
    rest.add(start, end);
    for (let part; (part = found.parts[next]) && part.start < end; next++) {
      // An inner tag is looked up again, in the new text.
      if (part.start >= start && part.kind !== "tag")
        parts.push({ ...part, start: part.start + shift, end: part.end + shift });
    }
  }
  const { length } = rest.text;
  const goesOn = isOpen(found) && ranges.at(-1)?.end === found.argumentsEnd;
  const end = goesOn ? length : length + 1;
  return [
    leaf.within(rest, goesOn),
    { ...found, argumentsStart: 0, argumentsEnd: length, end, parts },
  ];
}

/** Makes the node of a tag that stands inside `depth` other things. */
export function tagOf(
  outer: LeafText<InlineSettings>,
  whole: FoundArguments,
  { start, end }: Range,
  depth: number,
  body?: Body,
): Tag {
  const { name, form } = whole;
  const { finder, shapes } = outer.context.settings.tags!;
  const shape = shapes.get(name)!;
  const binding = bindingOf(outer.excerpt.text, whole, outer.context.settings.tags!);
  let [leaf, found] = [outer, whole];
  if (
    binding &&
    (binding.named.length > 0 || binding.positional.at(-1)?.end !== whole.argumentsEnd)
  )
    [leaf, found] = withoutAttributes(outer, whole, binding);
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
  const attributes = binding && storedAttributes(shape, binding.named);
  const origin = outer.excerpt.originOf(whole.start);
  return { type: "yumeTag", origin, start, end, name, form, attributes, children, arguments: all };
}
