import { createSyntax, type TagForm } from "@yume-dsl/rich-text";
import type { TagDefinition } from "../tags/definition";
import { type Description, isChildren, isList, Slot } from "../tags/element";
import { Scope } from "../tags/scope";
import { isStandardTag } from "../tags/standard-tags";
import { TokenNode } from "../tags/token-node";
import { isVerbatim, placeOfChildren, TOP_LEVEL } from "./place";

/** Calls `render` for one use that has the same word, or none, as its content and as each param. */
function describeUse(tag: TagDefinition, form: TagForm, word: string): Description {
  const params = Object.fromEntries((tag.params ?? []).map((name) => [name, word]));
  const value = word ? [{ type: "text", id: "", value: word }] : [];
  const token = { ...params, type: "", id: "", form, value };
  const node = new TokenNode(token, tag, { tags: new Map(), context: { syntax: createSyntax() } });
  return tag.render(new Scope().useOf(node, false));
}

/**
 * Returns whether a tag in Markdown shows its content as raw text, as the tag `code` does. A
 * definition can declare this with `content`. If the definition has no `content`, `attributes` or
 * `load`, this function finds out by calling `render` once, with a sample word as the content and
 * as each param.
 */
export function showsContentAsWritten(tag: TagDefinition, form: TagForm): boolean {
  if (tag.content || tag.attributes || tag.load || !tag.render) return tag.content === "text";
  return isVerbatim(placeOfChildren(describeUse(tag, form, "a"), TOP_LEVEL) ?? TOP_LEVEL);
}

/** Whether the content of a tag is shown as Markdown, and neither as it was written nor not at all. */
export function showsMarkdown(tag: TagDefinition, form: TagForm): boolean {
  try {
    return tag.content !== "none" && !showsContentAsWritten(tag, form);
  } catch {
    // A definition may refuse params that no author wrote.
    return true;
  }
}

/** Whether a description has no text, and no element but those around the content. */
function addsNothing(description: Description): boolean {
  if (typeof description === "string" || typeof description === "number") return description === "";
  if (typeof description !== "object" || description === null || isChildren(description))
    return true;
  if (isList(description)) return description.every(addsNothing);
  if (description instanceof Slot) return true;
  return placeOfChildren(description, TOP_LEVEL) !== undefined && addsNothing(description.children);
}

/**
 * Returns whether an inline tag with no arguments is known to render nothing, so that it is safe to
 * remove. The result is `false` for a tag that does not render its content, because such a tag may
 * show something from the whole document, as a table of contents does.
 */
export function showsNothingWhenEmpty(tag: TagDefinition): boolean {
  if (tag.content === "none" || tag.attributes || tag.load || !tag.render) return false;
  try {
    const wrapsContent =
      isStandardTag(tag) || placeOfChildren(describeUse(tag, "inline", "a"), TOP_LEVEL);
    return Boolean(wrapsContent) && addsNothing(describeUse(tag, "inline", ""));
  } catch {
    // It may need a context or a document, which lint does not have.
    return false;
  }
}
