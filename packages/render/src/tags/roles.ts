// Three of the tags for documentation need more of a document than `load` is told. The pass of
// `renderDocument` does their work, and wherever it has not, they stay text.

import type { SyntaxConfig } from "@yume-dsl/rich-text";
import type { TagDefinition } from "./definition";
import { type Description, element } from "./element";
import type { TagNode } from "./tag-node";

export type Role = "contents" | "variable" | "include";

/** A config may take its tags from another copy of this package. */
const ROLE = Symbol.for("yume-dsl.role");

export const roleOf = (tag: TagDefinition): Role | undefined => (tag as { [ROLE]?: Role })[ROLE];

export const withRole = <Tag extends object>(role: Role, tag: Tag): Tag => ({
  ...tag,
  [ROLE]: role,
});

/** Whether the pass has work to do for each use of a tag. */
export const isLoading = (tag: TagDefinition): boolean => Boolean(tag.load ?? roleOf(tag));

function sourceOf(node: TagNode, syntax: SyntaxConfig): string {
  const { name, params, spelling, token } = node;
  if (spelling && "opener" in spelling) return spelling.opener + node.text() + spelling.closer;
  const named = Object.entries(token.attributes ?? {}).map((entry) => entry.join("="));
  const parts = [...Object.values(params), ...named, node.text()].filter(Boolean);
  const { tagPrefix, tagOpen, tagDivider, endTag } = syntax;
  return tagPrefix + name + tagOpen + parts.join(` ${tagDivider} `) + endTag;
}

/** Describes an inline tag as its source. One that is displayed as a block has no paragraph around it. */
export function describeAsText(node: TagNode, syntax: SyntaxConfig): Description {
  const source = sourceOf(node, syntax);
  return node.tag.display === "block" ? element("p", null, source) : source;
}
