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

/** What `readProse` leaves in place of Markdown's code. */
const BLANKED = /\uFFFC+/g;

function quote(text: string): string {
  const shown = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return JSON.stringify(shown.replace(BLANKED, "‹code›"));
}

const UNLISTED_FIELDS = new Set(["type", "value", "id", "position", "form"]);

export const tokenShape: Shape<TextToken> = {
  childrenOf: ({ value }) => (typeof value === "string" ? [] : value),
  describe(token) {
    const parts = Object.entries(token)
      .filter(([field, value]) => !UNLISTED_FIELDS.has(field) && value !== "")
      .map(([field, value]) => `${field}: ${typeof value === "string" ? quote(value) : value}`);
    if (typeof token.value === "string") parts.push(quote(token.value));
    return { name: token.type, detail: parts.join(", ") };
  },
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

/** The rows of a tree, less those under a closed path. The parser's `depthLimit` bounds the depth. */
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
