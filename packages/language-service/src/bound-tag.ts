// The arguments of one use of a tag, bound as the renderer binds them, with the place of each. The
// rules and the editor see no difference between the spellings.

import {
  bindFoundArguments,
  type HeadBinding,
  bindHead,
  type NamedHead,
} from "@yume-dsl/markdown-next/internal";
import type { TagDefinition } from "@yume-dsl/render";
import {
  type StructuralNode,
  type SyntaxConfig,
  type TagForm,
  unescapeInline,
} from "@yume-dsl/rich-text";
import { type ArgumentProblem, bindArguments, type Binding } from "@yume-dsl/rich-text/internal";
import type { StructuralTagNode } from "@yume-dsl/token-walker";
import type { MarkdownDocument } from "./markdown/document";
import { namedHeadAt } from "./markdown/named-heads";
import { endOf, type Range, startOf, trimmed } from "./ranges";
import {
  argumentNodesOf,
  type Delimiters,
  delimitersOf,
  isNamed,
  isSpelled,
  isTag,
} from "./tag-parts";

/** A param, or the content of an inline tag. */
export interface Value extends Range {
  /** Is unknown if it holds a tag. */
  text: string | undefined;
}

/** An attribute, from its name to the end of its value. */
export interface Attribute extends Range {
  name: string;
  value: Range | undefined;
}

export interface BoundTag {
  name: string;
  tag: TagDefinition;
  form: TagForm;
  /** How its attributes are written. `undefined` is the tag language. */
  spelling: NamedHead["type"] | undefined;
  /** In the order of the tag's `params`. A range of the tag language has its white space. */
  params: (Value | undefined)[];
  content: Value | undefined;
  /** The arguments of the tag language that are no attributes. */
  positional: readonly Range[];
  attributes: Attribute[];
  problems: ArgumentProblem<Attribute>[];
}

interface Argument extends Range {
  nodes?: StructuralNode[];
}

/** A text, and the same with Markdown's code and markers blanked out. */
export interface Texts {
  text: string;
  source: string;
  syntax: SyntaxConfig;
}

/** At most `limit`, and at least one. Spare dividers stay in the last. */
function cut(node: StructuralTagNode, { head, opener }: Delimiters, limit: number): Argument[] {
  const all: Argument[] = [{ start: head.end, end: opener.start, nodes: [] }];
  for (const child of argumentNodesOf(node)) {
    const last = all.at(-1)!;
    if (child.type === "separator" && all.length < limit) {
      last.end = startOf(child);
      all.push({ start: endOf(child), end: opener.start, nodes: [] });
    } else last.nodes!.push(child);
  }
  return all;
}

function fromArguments(
  { params, content, positional, named, problems }: Binding<Argument>,
  text: string,
  textOf: (argument: Argument) => string,
): Pick<BoundTag, "params" | "content" | "positional" | "attributes" | "problems"> {
  const valueOf = (parts: readonly Argument[]): Value => ({
    start: parts[0].start,
    end: parts.at(-1)!.end,
    text: parts.some(({ nodes }) => nodes?.some(isTag))
      ? undefined
      : parts.map(textOf).join("|").trim(),
  });
  const attributes = new Map(
    named.map(({ name, part }) => {
      const { start, end } = trimmed(text, part!);
      const nameStart = start + text.slice(start, end).indexOf(`${name}=`);
      const value = trimmed(text, { start: nameStart + name.length + 1, end });
      return [part, { name, start: nameStart, end, value }];
    }),
  );
  return {
    params: params.map(valueOf),
    content: content && valueOf(content),
    positional,
    attributes: [...attributes.values()],
    problems: problems.map((problem) => ({ ...problem, part: attributes.get(problem.part) })),
  };
}

const fromHead = (
  head: NamedHead,
  { params, content, problems }: HeadBinding,
): Omit<BoundTag, "name" | "tag" | "form"> => ({
  spelling: head.type,
  params: Array.from(params, (param) => param && { ...param, text: param.text.trim() }),
  content,
  positional: [],
  attributes: head.attributes,
  problems: [...problems],
});

export function bindNode(
  node: StructuralTagNode,
  tag: TagDefinition,
  { text, source, syntax }: Texts,
): BoundTag {
  const own = { name: node.tag, tag, form: node.type };
  if (isNamed(node)) {
    const { head, binding, delimiters } = node.named;
    const { opener, closer } = delimiters;
    const between =
      node.type === "inline" && opener !== closer
        ? { start: opener.end, end: closer.start }
        : undefined;
    const content =
      binding.content ?? (between && { ...between, text: text.slice(between.start, between.end) });
    return { ...own, ...fromHead(head, binding), content };
  }
  const isPattern = isSpelled(node);
  const textOf = ({ nodes = [] }: Argument): string =>
    // The grammar of a pattern need not give the text that it has matched.
    isPattern
      ? nodes.map((each) => (each.type === "text" ? each.value : "")).join("")
      : unescapeInline(
          nodes.map((each) => text.slice(startOf(each), endOf(each))).join(""),
          syntax,
        );
  const delimiters = delimitersOf(node, source, syntax);
  const split = (limit: number): Argument[] => cut(node, delimiters, limit);
  const binding = bindArguments(tag, node.type, { split, textOf: isPattern ? undefined : textOf });
  const bound = fromArguments(binding, text, textOf);
  return {
    ...own,
    spelling: undefined,
    ...bound,
    ...(isPattern && { positional: [], problems: [] }),
  };
}

/** The tags that Markdown has left as text for a required attribute, each with its head. */
export function bindRefused({
  problems,
  language,
  withoutMarkers,
}: MarkdownDocument): [BoundTag, Range][] {
  const refused = problems.filter(({ code }) => code === "REQUIRED_ATTRIBUTE");
  if (refused.length === 0) return [];
  const { settings, tags, syntax } = language;
  const text = withoutMarkers();
  const lookup = settings.tags!.finder.argumentsIn(text);
  return refused.flatMap((problem, index): [BoundTag, Range][] => {
    const place = { start: startOf(problem), end: endOf(problem) };
    const found = text.startsWith(syntax.tagPrefix, place.start)
      ? lookup.argumentsAt(place.start)
      : undefined;
    if (found) {
      const { name, form } = found;
      const binding = bindFoundArguments(text, found, tags[name], syntax);
      const textOf = ({ start, end }: Range): string =>
        unescapeInline(text.slice(start, end), syntax);
      return [
        [
          {
            name,
            tag: tags[name],
            form,
            spelling: undefined,
            ...fromArguments(binding, text, textOf),
          },
          place,
        ],
      ];
    }
    // A label that is cut at the next such tag is not searched to the end of the text.
    const own = text.slice(0, refused[index + 1] && startOf(refused[index + 1]));
    const head = namedHeadAt(own, place.start, language);
    const name =
      head?.name ??
      text.slice(place.start + syntax.tagPrefix.length, place.end - syntax.tagOpen.length);
    const tag = tags[name];
    const form =
      tag.forms.includes("block") && !/^:[^:]/.test(text.slice(place.start, place.end))
        ? "block"
        : "inline";
    const blank = { ...head, type: "xml", label: undefined, attributes: [] } as NamedHead;
    const read = head?.state === "whole" ? head : blank;
    return [
      [{ name, tag, form, ...fromHead(read, bindHead(read, own, tag, form, settings)) }, place],
    ];
  });
}
