// The caret is an attribute of the block that has the last text, so it adds no node to the page.

import { type Draft, withChildren } from "@yume-dsl/render/internal/components";
import { isBlockElement, wordSet } from "@yume-dsl/rich-text/elements";
import { withAttributes } from "./context";

export const CARET = { "data-caret": "" };

const HOLD_LINES = wordSet("thead tbody tr td th");

/** A short row is padded with empty cells, and the footnotes stand below the text that grows. */
const isPassedOver = ({ kind, name, text, children, attributes }: Draft): boolean =>
  kind === "text"
    ? text.trim() === ""
    : (HOLD_LINES.has(name) && children.length === 0) || "data-footnotes" in attributes;

function takesCaret({ kind, name, props, attributes }: Draft, parent: string): boolean {
  if (kind !== "element" || props || name === "hr") return false;
  if (name === "details") return "open" in attributes;
  const isPartOfListing = parent === "pre" || String(attributes.class).startsWith("yume-line");
  return isBlockElement(name) || HOLD_LINES.has(name) || isPartOfListing;
}

/** Gives nothing if the caret belongs to the element that holds the drafts. */
export function withCaret(drafts: readonly Draft[], parent = ""): readonly Draft[] | undefined {
  let index = drafts.length - 1;
  while (index >= 0 && isPassedOver(drafts[index])) index--;
  const last = drafts[index];
  if (!last || (last.kind !== "group" && !takesCaret(last, parent))) return undefined;
  const children = withCaret(last.children, last.name);
  if (!children && last.kind === "group") return undefined;
  const marked = children ? withChildren(last, children) : withAttributes(last, CARET);
  return drafts.map((draft, at) => (at === index ? marked : draft));
}
