// Markdown has no tokens, but `render` and components are given one for each tag.

import type { WrittenTag } from "@yume-dsl/markdown-next";
import type { TextToken } from "@yume-dsl/rich-text";
import type { TagNode } from "../tags/tag-node";

/** Most tags never look at the source of a block body, so it is not put together until one does. */
const sourceToken = (body: { text: string }): TextToken => ({
  type: "source",
  id: "",
  get value() {
    return body.text;
  },
});

/** The token that the parser of the tag language would make, given the tokens of inline content. */
export function tokenOfWritten<T>(
  { name: type, tag, params }: TagNode,
  { form, body, attributes }: WrittenTag<T>,
  inline: TextToken[],
): TextToken {
  const value = !body
    ? inline
    : form === "raw"
      ? body.text
      : body.isEmpty
        ? []
        : [sourceToken(body)];
  return {
    type,
    form,
    value,
    id: "",
    ...params,
    ...(tag.attributes && attributes && { attributes }),
  };
}
