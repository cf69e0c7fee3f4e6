// Turns the drafts of `Markdown` into those of an answer. The result for a draft is remembered, so a push
// visits only what it has changed.

import { isDisplayed, FOOTNOTE_LABEL_ID } from "@yume-dsl/markdown-next/internal";
import { type Draft, textDraft, withChildren } from "@yume-dsl/render/internal/components";
import { type Attributes, wordSet } from "@yume-dsl/rich-text/elements";
import type { Nodes } from "mdast";
import { dressCodeBlock, isCodeBlock, isPlainCode } from "./code-block";
import { type Context, idOf, make, nodeOf, SCROLLS, withAttributes } from "./context";
import { formulaOf } from "./formula";
import { dressImage, targetOf, withCitations } from "./links";
import { dressReasoning, isReasoning } from "./think";

const enum Inside {
  Nothing = 0,
  Link = 1,
  Code = 2,
  /** `dir="auto"` skips the children that have a direction, so only the outermost block gets one. */
  Directed = 4,
}

const DIRECTED = wordSet("p h1 h2 h3 h4 h5 h6 ul ol dl blockquote table");
const VERBATIM = wordSet("pre code kbd samp");

function addedAttributes(
  { name, attributes }: Draft,
  { labels, idPrefix }: Context,
): Attributes | undefined {
  const { href, id, type } = attributes;
  if (name === "pre") return SCROLLS;
  if (name === "input" && type === "checkbox" && "disabled" in attributes)
    return { "aria-label": "checked" in attributes ? labels.done : labels.toDo };
  if (id === FOOTNOTE_LABEL_ID) return { id: idPrefix + id };
  if ("data-footnote-ref" in attributes)
    return { "aria-describedby": idPrefix + FOOTNOTE_LABEL_ID };
  if ("data-footnote-backref" in attributes) {
    const number = String(attributes["aria-label"]).split(" ").at(-1);
    return { "aria-label": `${labels.backToReference} ${number}` };
  }
  return name === "a" && typeof href === "string" ? targetOf(href) : undefined;
}

/** The label of an alert that has no title of its own, if the draft is the element for that. */
function alertLabelOf({ attributes }: Draft, node: Nodes, { labels }: Context): string | undefined {
  if (node.type !== "blockquote" || node.title || attributes.class !== "yume-title")
    return undefined;
  return labels[node.alert as "note"];
}

function insideOf({ name, use, attributes }: Draft, { tags }: Context): Inside {
  if (name === "a") return Inside.Link;
  const tag = use && tags[use.token.type];
  if (VERBATIM.has(name) || use?.form === "raw" || (tag && tag.content === "text"))
    return Inside.Code;
  return DIRECTED.has(name) || "dir" in attributes ? Inside.Directed : Inside.Nothing;
}

export type Dress = (drafts: readonly Draft[]) => readonly Draft[];

export function createDress(context: Context): Dress {
  const results = new WeakMap<Draft, { place: Inside; result: Draft }>();

  function dressLeaf(draft: Draft, node: Nodes): Draft | undefined {
    if (isCodeBlock(draft, node)) return dressCodeBlock(draft, node, context);
    if (node.type === "math" || node.type === "inlineMath") {
      const formula = { id: idOf(node), tex: node.value, display: isDisplayed(node) };
      return formulaOf(draft, { ...formula, isPlain: isPlainCode(draft) }, context);
    }
    const label = alertLabelOf(draft, node, context);
    return label === undefined ? undefined : withChildren(draft, [textDraft(label)]);
  }

  function dress(draft: Draft, place: Inside): Draft {
    const node = nodeOf(draft);
    const leaf = node && dressLeaf(draft, node);
    if (leaf) return leaf;
    if (draft.name === "img") return dressImage(draft, (place & Inside.Link) > 0, context);
    const children = dressAll(draft.children, place | insideOf(draft, context));
    let result = children === draft.children ? draft : withChildren(draft, children);
    if (node && isReasoning(draft, node)) return dressReasoning(result, node, context);
    const added = addedAttributes(draft, context);
    if (added) result = withAttributes(result, added);
    const isDirected =
      DIRECTED.has(draft.name) && !(place & Inside.Directed) && !draft.attributes.dir;
    const direction: Attributes = isDirected ? { dir: "auto" } : {};
    if (draft.name === "table")
      return make("div", { class: "yume-table", ...SCROLLS, ...direction }, result);
    return isDirected ? withAttributes(result, direction) : result;
  }

  function dressAll(drafts: readonly Draft[], place: Inside): readonly Draft[] {
    const isProse = !(place & (Inside.Link | Inside.Code));
    const dressed = drafts.flatMap((draft) => {
      if (draft.kind === "text") return isProse ? withCitations(draft, context) : draft;
      const last = results.get(draft);
      if (last?.place === place) return last.result;
      const result = dress(draft, place);
      results.set(draft, { place, result });
      return result;
    });
    return dressed.length === drafts.length && dressed.every((draft, at) => draft === drafts[at])
      ? drafts
      : dressed;
  }

  return (drafts) => dressAll(drafts, Inside.Nothing);
}
