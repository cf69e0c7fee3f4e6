import { createSyntax, type TagForm } from "@yume-dsl/rich-text";
import type { TagDefinition } from "../tags/definition";
import { readTagUse } from "../tags/tag-use";
import { isVerbatim, placeOfChildren, TOP_LEVEL } from "./place";

/**
 * Whether Markdown shows a tag's content as it was written, as it does that of `code`. Only the
 * tag's `render` knows, so this calls it once, with a word for the content and for each param.
 */
export function showsContentAsWritten(tag: TagDefinition, form: TagForm): boolean {
  const params = Object.fromEntries((tag.params ?? []).map((name) => [name, "a"]));
  const token = {
    ...params,
    type: "",
    id: "",
    form,
    value: [{ type: "text", id: "", value: "a" }],
  };
  const description = tag.render(readTagUse(tag, token, { syntax: createSyntax() }));
  return isVerbatim(placeOfChildren(description, TOP_LEVEL) ?? TOP_LEVEL);
}
