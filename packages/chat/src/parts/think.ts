import { element, type TagDefinition } from "@yume-dsl/render";
import { type Draft, withChildren } from "@yume-dsl/render/internal/components";
import type { Nodes } from "mdast";
import { type Context, idOf, isPending, make, withAttributes } from "./context";

const CLASS = "yume-think";

/** A model's reasoning. One that was told not to reason still writes the tags, with nothing in them. */
export const think: TagDefinition = {
  forms: ["block", "inline"],
  display: "block",
  content: "markdown",
  render: ({ empty, children }) =>
    empty ? null : element("details", { class: CLASS }, element("div", null, children)),
};

export const isReasoning = ({ attributes }: Draft, node: Nodes): boolean =>
  node.type === "yumeTag" && attributes.class === CLASS;

/** It is open while it arrives and folded afterwards, unless the reader has chosen. */
export function dressReasoning(draft: Draft, node: Nodes, { labels, memory }: Context): Draft {
  const id = idOf(node);
  const pending = isPending(draft);
  const title = make(
    "summary",
    { "data-toggle": id },
    pending ? labels.thinking : labels.reasoning,
  );
  const details = withChildren(draft, [{ ...title, identity: id }, ...draft.children]);
  return (memory.toggled.get(id) ?? pending) ? withAttributes(details, { open: "" }) : details;
}
