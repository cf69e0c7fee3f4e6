// `remark-rehype` writes the footnotes itself, so our options for them can only be applied afterwards.

import { visit, FOOTNOTE_LABEL_ID } from "@yume-dsl/markdown-next/internal";
import type { Element } from "hast";
import type { RemarkYumeOptions } from "../language";
import type { AnyNode } from "./nodes";

const STANDARD_PREFIX = /^(#?)user-content-(?=fn(?:ref)?-)/;

/** Does nothing to a tree that is still Markdown. */
export function relabelFootnotes(
  tree: AnyNode,
  { idPrefix, footnoteLabel }: RemarkYumeOptions,
): void {
  if (idPrefix === undefined && footnoteLabel === undefined) return;
  visit(tree, (node) => {
    if (node.type !== "element") return;
    const { properties } = node as Element;
    if (footnoteLabel !== undefined && properties.id === FOOTNOTE_LABEL_ID) {
      node.children = [{ type: "text", value: footnoteLabel }];
    }
    if (idPrefix === undefined) return;
    const isOfFootnote = "dataFootnoteRef" in properties || "dataFootnoteBackref" in properties;
    for (const name of isOfFootnote ? ["id", "href"] : ["id"]) {
      const value = properties[name];
      if (typeof value !== "string") continue;
      properties[name] = value.replace(STANDARD_PREFIX, (_, hash: string) => hash + idPrefix);
    }
  });
}
