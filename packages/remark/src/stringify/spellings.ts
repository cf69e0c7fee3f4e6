// Keeps the syntax that extensions add. Only the parser knows what a user's grammar matches, so it is
// asked whether a spelling reads back. Where one does not, the tag is written in the tag language.

import type { YumeTag } from "@yume-dsl/markdown-next";
import { treeOf } from "@yume-dsl/markdown-next/internal";
import type { Heading, Paragraph, Parents } from "mdast";
import { defaultHandlers, type Handle, type Info, type State } from "mdast-util-to-markdown";
import type { Language } from "../language";

/** No pattern sees more. */
const LOOKAHEAD = 200;

const outlineOf = ({ name, attributes, children }: YumeTag): string =>
  JSON.stringify([name, attributes, children.map(({ value }) => value)]);

/** The text that a pattern could take in, or the character that a delimiter stands before. */
function textAfter(parent: Parents | undefined, state: State, info: Info): string {
  const next = parent?.children[state.indexStack.at(-1)! + 1];
  if (next?.type !== "text") return info.after;
  return state.safe(next.value.slice(0, LOOKAHEAD), { before: "", after: "" });
}

/**
 * Gives a tag as its author spelt it, unless that would now be parsed as something else.
 * @param writeContent Gives the Markdown between the markers of a delimiter.
 */
export function spelledSource(
  tag: YumeTag,
  writeContent: (marker: string) => string | undefined,
  { settings }: Language,
  parent: Parents | undefined,
  state: State,
  info: Info,
): string | undefined {
  const spelling = tag.spelling!;
  const content = spelling.type === "pattern" ? spelling.source : writeContent(spelling.marker);
  if (content === undefined) return undefined;
  const marker = spelling.type === "delimiter" ? spelling.marker : "";
  const source = marker + content + marker;
  // Other punctuation could begin markup of its own here, where its partner is missing.
  const isPlain = info.before === source[0] || !/[!-/:-@[-`{-~]/.test(info.before);
  const before = `a ${isPlain ? info.before.trim() : ","}`;
  const tree = treeOf(before + source + textAfter(parent, state, info), settings);
  const read = (tree.children[0] as Paragraph).children?.[1];
  const isSame =
    read?.type === "yumeTag" &&
    read.position!.start.offset === before.length &&
    read.position!.end.offset === before.length + source.length &&
    (marker ? read.name === tag.name : outlineOf(read) === outlineOf(tag));
  if (!isSame) return undefined;
  return !marker && state.stack.includes("tableCell") ? source.replaceAll("|", "\\|") : source;
}

export const writeHeading: Handle = (node: Heading, parent, state, info) => {
  if (node.explicitId === undefined) return defaultHandlers.heading(node, parent, state, info);
  // As text, its brace would be escaped.
  const id = { type: "html" as const, value: `{#${node.explicitId}}` };
  const gap = node.children.length > 0 ? [{ type: "text" as const, value: " " }] : [];
  const children = [...node.children, ...gap, id];
  return defaultHandlers.heading({ ...node, children }, parent, state, info);
};
