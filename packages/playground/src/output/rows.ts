import type { Root } from "@yume-dsl/markdown-next";
import type { SourceSpan, StructuralNode, TextToken } from "@yume-dsl/rich-text";

export interface Positioned {
  type: string;
  position?: SourceSpan;
}

/** How to show one kind of tree. */
export interface Shape<T> {
  childrenOf(item: T): readonly T[];
  describe(item: T): { name: string; detail: string };
}

export interface Row<T> {
  item: T;
  /** The indices that lead to the item, which outlast most edits. */
  path: string;
  level: number;
  index: number;
  siblings: number;
  /** The item's own position, or that of the nearest ancestor that has one. */
  position: SourceSpan | undefined;
  /** Left out for a leaf. */
  isOpen: boolean | undefined;
}

const MAX_QUOTED = 80;

const quote = (text: string): string =>
  JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);

/** Lists the fields that have a simple value, and the item's own text last. */
function detailOf(item: object, text: unknown, unlisted: readonly string[]): string {
  const parts = Object.entries(item)
    .filter(([field, value]) => !unlisted.includes(field) && value && typeof value !== "object")
    .map(([field, value]) => `${field}: ${typeof value === "string" ? quote(value) : value}`);
  if (typeof text === "string") parts.push(quote(text));
  return parts.join(", ");
}

export const tokenShape: Shape<TextToken> = {
  childrenOf: ({ value }) => (typeof value === "string" ? [] : value),
  describe: (token) => ({
    name: token.type,
    detail: detailOf(token, token.value, ["type", "value", "id", "form"]),
  }),
};

export type MarkdownNode = Root["children"][number] & Positioned;

export const markdownShape: Shape<MarkdownNode> = {
  childrenOf: (node) => ("children" in node ? (node.children as MarkdownNode[]) : []),
  describe: (node) => ({
    name: node.type,
    detail: detailOf(node, "value" in node && node.value, ["type", "value"]),
  }),
};

/** A token of markdown-it, with the span of its lines. */
export interface MarkdownItToken extends Positioned {
  tag: string;
  content: string;
  children: MarkdownItToken[] | null;
}

export const markdownItShape: Shape<MarkdownItToken> = {
  childrenOf: ({ children }) => children ?? [],
  describe: ({ type, tag, content }) => ({
    name: type,
    detail: detailOf({ tag }, content || undefined, []),
  }),
};

export const nodeShape: Shape<StructuralNode> = {
  childrenOf(node) {
    if (node.type === "block") return [...node.args, ...node.children];
    if (node.type === "raw") return node.args;
    return node.type === "inline" ? node.children : [];
  },
  describe(node) {
    switch (node.type) {
      case "text":
        return { name: node.type, detail: quote(node.value) };
      case "escape":
        return { name: node.type, detail: node.raw };
      case "separator":
        return { name: node.type, detail: "" };
      case "inline":
        return { name: node.tag, detail: node.implicitInlineShorthand ? "shorthand" : node.type };
      case "raw":
        return { name: node.tag, detail: `${node.type} ${quote(node.content)}` };
      case "block":
        return { name: node.tag, detail: node.type };
    }
  },
};

/** The rows of a tree, less those under a closed path. The parsers' limits bound the depth. */
export function rowsOf<T extends Positioned>(
  roots: readonly T[],
  shape: Shape<T>,
  closed: ReadonlySet<string>,
): Row<T>[] {
  const rows: Row<T>[] = [];
  function add(items: readonly T[], parent?: Row<T>): void {
    items.forEach((item, index) => {
      const children = shape.childrenOf(item);
      const path = `${parent?.path ?? "row"}-${index}`;
      const row = {
        item,
        path,
        level: (parent?.level ?? 0) + 1,
        index,
        siblings: items.length,
        position: item.position ?? parent?.position,
        isOpen: children.length > 0 ? !closed.has(path) : undefined,
      };
      rows.push(row);
      if (row.isOpen) add(children, row);
    });
  }
  add(roots);
  return rows;
}
