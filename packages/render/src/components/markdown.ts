import {
  allowListed,
  applyUrlPolicy,
  isSafeUrl,
  isVoidElement,
  wordSet,
  type Attributes,
  type UrlPolicy,
} from "@yume-dsl/rich-text/elements";
import { isInertAttribute, isInertElement } from "../output/element-rules";
import { MAX_DEPTH, textDraft, type Draft } from "./draft";
import { endWhereImplied, repairNesting } from "./nesting";
import { updateViews, type View } from "./view";

/** Plain text or an element, as `asAST` of `@yume-dsl/markdown-next` gives them. */
export type MarkdownNode =
  | string
  | null
  | readonly [
      tag: string,
      attributes: Readonly<Record<string, string>> | null,
      children: string | readonly MarkdownNode[] | null,
    ];

/** The props of `Markdown`. */
export interface MarkdownProps {
  /** What the Markdown parser gives with `export: asAST`. */
  tree: readonly MarkdownNode[] | null | undefined;
  /** Lifts the allow-list of elements, attributes and styles. Only for text that you vouch for. */
  trusted?: boolean;
  /** Decides which addresses may be used, in trusted text too. Default: `isSafeUrl`. */
  allowUrl?: UrlPolicy;
}

type Rules = Required<Omit<MarkdownProps, "tree">>;
type Element = Exclude<MarkdownNode, string | null>;

/** What these hold is not text for a reader. */
const UNREAD = wordSet("script style template iframe noembed noframes");
/** A page has these already. */
const PAGE_PARTS = wordSet("html head body frameset frame");

function checkElement(node: Element): void {
  if (!Array.isArray(node) || typeof node[0] !== "string" || typeof node[1] !== "object") {
    throw new TypeError("A node of a Markdown tree must be text or [tag, attributes, children]");
  }
}

const contentOf = ([tag, , children]: Element): readonly MarkdownNode[] =>
  UNREAD.has(tag.toLowerCase()) ? [] : typeof children === "string" ? [children] : (children ?? []);

function textOfNodes(nodes: readonly MarkdownNode[]): string {
  let text = "";
  for (const pending = [...nodes].reverse(); pending.length > 0;) {
    const node = pending.pop();
    if (typeof node === "string") text += node;
    else if (node) for (const child of [...contentOf(node)].reverse()) pending.push(child);
  }
  return text;
}

function allowedAttributes([tag, given]: Element, trusted: boolean): Attributes | undefined {
  const name = tag.toLowerCase();
  if (!isInertElement(name) || PAGE_PARTS.has(name)) return undefined;
  const inert = Object.entries(given ?? {}).filter(([key]) => isInertAttribute(key));
  return trusted
    ? Object.fromEntries(inert)
    : allowListed(
        name,
        Object.fromEntries(inert.map(([key, value]) => [key.toLowerCase(), value])),
      );
}

function readElement(node: Element, rules: Rules, depth: number): Draft[] {
  checkElement(node);
  const name = rules.trusted ? node[0] : node[0].toLowerCase();
  const content = contentOf(node);
  const children =
    depth < MAX_DEPTH ? readNodes(content, rules, depth + 1) : [textDraft(textOfNodes(content))];
  const attributes = allowedAttributes(node, rules.trusted);
  if (!attributes) return children;
  const allowed = applyUrlPolicy(name, attributes, rules.allowUrl);
  if (typeof allowed === "string") return allowed ? [textDraft(allowed)] : children;
  return isVoidElement(name)
    ? [...endWhereImplied(name, allowed, []), ...children]
    : endWhereImplied(name, allowed, children);
}

const readNodes = (nodes: readonly MarkdownNode[], rules: Rules, depth: number): Draft[] =>
  nodes.flatMap((node) =>
    typeof node === "string" ? textDraft(node) : node ? readElement(node, rules, depth) : [],
  );

/** Works out what `Markdown` shows now, keeping what it can of `last`. */
export function showMarkdown(
  { tree, trusted, allowUrl = isSafeUrl }: MarkdownProps,
  last?: readonly View[],
): readonly View[] {
  const nodes = tree ?? [];
  if (!Array.isArray(nodes)) {
    throw new TypeError(
      `tree must be a list of nodes, got ${typeof tree}: use new Parser({ export: asAST })`,
    );
  }
  if (typeof allowUrl !== "function") throw new TypeError("allowUrl must be a function");
  return updateViews(
    repairNesting(readNodes(nodes, { trusted: trusted === true, allowUrl }, 1)),
    last,
  );
}
