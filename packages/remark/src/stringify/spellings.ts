// Keeps the syntax that extensions add. Only the parser knows what a user's grammar matches, so it is
// asked whether a spelling reads back. Where one does not, the tag is written in the tag language.

import type { TagSpelling, YumeTag } from "@yume-dsl/markdown-next";
import { treeOf } from "@yume-dsl/markdown-next/internal";
import { divideArguments } from "@yume-dsl/render";
import type { Heading, Paragraph, Parents } from "mdast";
import { defaultHandlers, type Handle, type Info, type State } from "mdast-util-to-markdown";
import type { Language } from "../language";

/** No pattern sees more. */
const LOOKAHEAD = 200;

const withBarsEscaped = (text: string): string => text.replaceAll("|", "\\|");

/** A plugin edits a param through its `value`, and content through its children. */
function outlineOf(tag: YumeTag, { tags }: Language): string {
  const { name, attributes, children } = tag;
  const content = tags[name] && divideArguments(tags[name], "inline", () => children).content;
  const inContent = content?.children.map((node) =>
    node.type === "text" ? node.value : node.type,
  );
  return JSON.stringify([name, attributes, children.map(({ value }) => value), inContent]);
}

/** What is written on each side of a node, as far as it can decide how the node is parsed. */
function neighboursOf(
  source: string,
  parent: Parents | undefined,
  state: State,
  info: Info,
): [string, string] {
  const index = state.indexStack.at(-1)!;
  const next = parent?.children[index + 1];
  const isCell = parent?.type === "tableCell";
  // Other punctuation could begin markup of its own here, where its partner is missing.
  const isPlain = info.before === source[0] || !/[!-/:-@[-`{-~]/.test(info.before);
  const before = isCell && index === 0 ? "" : isPlain ? info.before.trim() : ",";
  if (next?.type !== "text") return [before, isCell && !next ? "" : info.after];
  return [
    before,
    state.safe(next.value.slice(0, LOOKAHEAD), { before: source.slice(-1), after: "" }),
  ];
}

/**
 * Gives a tag as its author spelt it, unless that would now be parsed as something else.
 * @param writeContent Gives the Markdown between the markers of a delimiter.
 */
export function spelledSource(
  tag: YumeTag,
  writeContent: (marker: string) => string | undefined,
  language: Language,
  parent: Parents | undefined,
  state: State,
  info: Info,
): string | undefined {
  const spelling = tag.spelling as Extract<TagSpelling, { type: "delimiter" | "pattern" }>;
  const content = spelling.type === "pattern" ? spelling.source : writeContent(spelling.marker);
  if (content === undefined) return undefined;
  const marker = spelling.type === "delimiter" ? spelling.marker : "";
  const source = marker + content + marker;
  const [left, after] = neighboursOf(source, parent, state, info);
  const before = `a ${left}`;
  const tree = treeOf(before + source + after, language.settings);
  const read = (tree.children[0] as Paragraph).children?.[1];
  const isSame =
    read?.type === "yumeTag" &&
    read.position!.start.offset === before.length &&
    read.position!.end.offset === before.length + source.length &&
    (marker ? read.name === tag.name : outlineOf(read, language) === outlineOf(tag, language));
  if (!isSame) return undefined;
  const inCell = (text: string): string =>
    state.stack.includes("tableCell") ? withBarsEscaped(text) : text;
  return marker ? inCell(marker) + content + inCell(marker) : inCell(source);
}

const headOf = ({ name, form, attributes, children }: YumeTag, content: unknown): string =>
  JSON.stringify([
    name,
    form,
    attributes,
    children.map((part) => (part === content || part.type === "yumeBody" ? "" : part.value)),
  ]);

/** The same for a directive or an XML tag. Its opener and closer are kept around the content as it is now. */
export function namedSource(
  tag: YumeTag,
  content: string,
  language: Language,
  state: State,
  info: Info,
): string | undefined {
  const { opener, closer } = tag.spelling as Extract<TagSpelling, { opener: string }>;
  const isBlock = tag.form === "block";
  const isLeaf = closer === "";
  // A tag that was cut short has content and no closer too.
  if (isLeaf && content !== "") return undefined;
  const source =
    isBlock && !isLeaf
      ? `${opener}\n${content && `${content}\n`}${closer}`
      : opener + content + closer;
  const lead = isBlock || opener.startsWith("::") ? "" : "a ";
  // At the start of a line it would be read as a block.
  const beginsLine = info.before === "\n" || info.before === "";
  if (lead && beginsLine && opener[0] === "<" && language.tags[tag.name].forms.includes("block"))
    return undefined;
  // With text after it, a missing closer is missed whatever the option `unclosed` is.
  const [first] = treeOf(`${lead}${source}\n\n.`, language.settings).children;
  const read = isBlock ? first : (first as Paragraph).children?.at(-1);
  if (read?.type !== "yumeTag" || read.position!.start.offset !== lead.length) return undefined;
  const contentOf = ({ name, form, children }: YumeTag): unknown =>
    divideArguments(language.tags[name], form, () => children).content;
  const isSame =
    read.position!.end.offset === lead.length + source.length && read.name === tag.name;
  if (!isSame || headOf(read, contentOf(read)) !== headOf(tag, contentOf(tag))) return undefined;
  return state.stack.includes("tableCell")
    ? withBarsEscaped(opener) + content + withBarsEscaped(closer)
    : source;
}

export const writeHeading: Handle = (node: Heading, parent, state, info) => {
  if (node.explicitId === undefined) return defaultHandlers.heading(node, parent, state, info);
  // As text, its brace would be escaped.
  const id = { type: "html" as const, value: `{#${node.explicitId}}` };
  const gap = node.children.length > 0 ? [{ type: "text" as const, value: " " }] : [];
  const children = [...node.children, ...gap, id];
  return defaultHandlers.heading({ ...node, children }, parent, state, info);
};
