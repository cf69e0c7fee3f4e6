// A user's syntax only says how a tag is written. It gives the node that `$$name(…)$$` would.

import type { TagShape } from "@yume-dsl/rich-text/elements";
import { Excerpt } from "../../core/excerpt";
import type { Feature } from "../../core/extension";
import type { InlineParser } from "../../core/inline/parser";
import type { Argument } from "../../core/nodes";
import { invalidOptions } from "../../core/options";

/** Makes the `check` that a tag can be written inline. `what` names the extension for the message. */
export function requiringTag(name: string, what: string): NonNullable<Feature["check"]> {
  if (typeof name !== "string") throw new TypeError(`${what} needs the name of a tag`);
  return ({ tags }) => {
    const forms = tags?.shapes.get(name)?.forms;
    if (forms?.includes("inline")) return;
    const lack = forms ? "has no inline form" : "is not registered in tags";
    throw invalidOptions(`the tag ${JSON.stringify(name)} of ${what} ${lack}`);
  };
}

/** The text of a parser, as an excerpt of its leaf's. */
export const contentOf = ({ offsets, leaf, source }: InlineParser): Excerpt =>
  offsets?.content ?? new Excerpt(leaf.excerpt, 0, source.length);

/** An argument that is plain text. Its range is in `content`, and empty if it does not stand there. */
export function plainArgument(value: string, content: Excerpt, from: number, to: number): Argument {
  const start = content.originOf(from);
  return {
    type: "yumeArgument",
    start,
    end: to > from ? content.originOfEnd(to) : start,
    value: value.trim(),
    data: value === value.trim() ? undefined : { untrimmed: value },
    source: value,
    content,
    contentStart: from,
    contentEnd: to,
    children: value ? [value] : [],
  };
}

/** Puts params and content in the order in which a tag takes them. `""` stands for what is left out. */
export function inArgumentOrder<Part>(
  shape: TagShape,
  params: Part[],
  content?: Part,
): (Part | "")[] {
  const { inlineContent = "rest" } = shape;
  if (inlineContent === "last") return [...params, content ?? ""];
  if (inlineContent !== "rest") return [content ?? "", ...params];
  if (content === undefined) return params.length > 0 ? params : [""];
  const count = shape.params?.length ?? params.length;
  return [...Array.from({ length: count }, (_, index) => params[index] ?? ""), content];
}
