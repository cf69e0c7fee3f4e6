import { createSyntax, type TagForm } from "@yume-dsl/rich-text";
import type { TagDefinition } from "../tags/definition";
import { Scope } from "../tags/scope";
import { TokenNode } from "../tags/token-node";
import { isVerbatim, placeOfChildren, TOP_LEVEL } from "./place";

/**
 * Whether Markdown shows a tag's content as it was written, as it does that of `code`. A definition
 * says so with `content`. Of one that has neither that, nor `attributes`, nor `load`, only `render`
 * knows, so this calls it once, with a word for the content and for each param.
 */
export function showsContentAsWritten(tag: TagDefinition, form: TagForm): boolean {
  if (tag.content || tag.attributes || tag.load || !tag.render) return tag.content === "text";
  const params = Object.fromEntries((tag.params ?? []).map((name) => [name, "a"]));
  const token = {
    ...params,
    type: "",
    id: "",
    form,
    value: [{ type: "text", id: "", value: "a" }],
  };
  const node = new TokenNode(token, tag, { tags: new Map(), context: { syntax: createSyntax() } });
  const description = tag.render(new Scope().useOf(node, false));
  return isVerbatim(placeOfChildren(description, TOP_LEVEL) ?? TOP_LEVEL);
}
