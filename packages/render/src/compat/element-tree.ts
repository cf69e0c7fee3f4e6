// The tree of `asAST`. It cannot tell our elements from the author's, so all of them are checked.

import { type Draft, MAX_DEPTH, textDraft } from "../components/draft";
import { draftsOfWritten, type ElementRules } from "../components/markdown/author-elements";

/** Plain text or an element, in the format that `asAST` of `@yume-dsl/markdown-next` returns. */
export type MarkdownNode =
  | string
  | null
  | readonly [
      tag: string,
      attributes: Readonly<Record<string, string>> | null,
      children: string | readonly MarkdownNode[] | null,
    ];

type Element = Exclude<MarkdownNode, string | null>;

function checkElement(node: Element): void {
  if (!Array.isArray(node) || typeof node[0] !== "string" || typeof node[1] !== "object") {
    throw new TypeError("A node of a Markdown tree must be text or [tag, attributes, children]");
  }
}

const contentOf = ([, , children]: Element): readonly MarkdownNode[] =>
  typeof children === "string" ? [children] : (children ?? []);

function textOfNodes(nodes: readonly MarkdownNode[]): string {
  let text = "";
  for (const pending = [...nodes].reverse(); pending.length > 0;) {
    const node = pending.pop();
    if (typeof node === "string") text += node;
    else if (node) for (const child of [...contentOf(node)].reverse()) pending.push(child);
  }
  return text;
}

/** In trusted text such an element is meant for the browser. After words it is being talked of. */
const isProgram = ([name]: Element, before: MarkdownNode | undefined): boolean =>
  /^(?:script|style)$/i.test(name) && !(typeof before === "string" && before.trim() !== "");

export const draftsOfElementTree = (
  nodes: readonly MarkdownNode[],
  rules: ElementRules,
  depth = 1,
): Draft[] =>
  nodes.flatMap((node, index) => {
    if (typeof node === "string") return textDraft(node);
    if (!node) return [];
    checkElement(node);
    if (rules.trusted && isProgram(node, nodes[index - 1])) return [];
    const content = contentOf(node);
    const children =
      depth < MAX_DEPTH
        ? draftsOfElementTree(content, rules, depth + 1)
        : [textDraft(textOfNodes(content))];
    // An element that ends with its parent is most often one that was never closed.
    const hasEndTag = node[2] !== null && (depth === 1 || index + 1 < nodes.length);
    return draftsOfWritten(
      { name: node[0], attributes: node[1] ?? {}, children, hasEndTag },
      rules,
    );
  });
