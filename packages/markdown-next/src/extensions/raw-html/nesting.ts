// An HTML parser rearranges elements that may not nest. An end tag of ours then closes an element of
// the page, and hydration finds another tree than the one that was rendered. This one pass gives a tree
// a shape that a parser leaves alone. The HTML string, the components and remark each bring their nodes.

import { type Attributes, isBlockElement, wordSet } from "@yume-dsl/rich-text/elements";

/** What the pass knows of a node. */
export interface Nestable<Self> {
  /** A group has no element, and a component may put any elements around its children. */
  readonly kind: "text" | "element" | "component" | "group";
  readonly name: string;
  readonly text: string;
  readonly attributes: Attributes | undefined;
  readonly children: readonly Self[];
  /** Set on a component that is taken to give a block. */
  readonly isBlock?: boolean;
  /** Set on an element of untrusted raw HTML. */
  readonly isUntrusted?: boolean;
}

/** How the pass makes nodes. */
export interface NestingRules<Node extends object> {
  /** @param replaced The element in whose place it stands. Without one, it is part of a table. */
  element(name: string, children: readonly Node[], attributes?: Attributes, replaced?: Node): Node;
  withChildren(node: Node, children: readonly Node[]): Node;
  /** With it, a node that has not changed since an earlier call is neither visited nor made anew. */
  memory?: WeakMap<Node, { place: string; nested: Node }>;
}

const byName = (table: Record<string, string>): Map<string, ReadonlySet<string>> =>
  new Map(
    Object.entries(table).flatMap(([names, words]) =>
      names.split(" ").map((name) => [name, wordSet(words)]),
    ),
  );

/** Elements whose end tag may be left out, with those that then end them. */
const ENDED_BY = byName({
  p: "p li dt dd td th tr",
  li: "li",
  "dt dd": "dt dd",
  "rb rt rp": "rb rt rp",
  option: "option optgroup",
  "td th": "td th tr tbody tfoot",
  tr: "tr tbody tfoot",
  caption: "colgroup thead tbody tr",
  colgroup: "colgroup thead tbody tfoot tr td th",
  "thead tbody": "tbody tfoot",
});

/** Whether a start tag stands for the end tag of the element that is open. */
export const impliesEnd = (started: string, open: string | undefined): boolean =>
  ENDED_BY.get(open!)?.has(started) === true;

/** Elements that can stand only in certain parents. */
const PARENTS = byName({
  li: "ul ol menu",
  "dt dd": "dl",
  "rb rt rp rtc": "ruby",
  "caption colgroup thead tbody tfoot": "table",
  col: "colgroup",
  tr: "thead tbody tfoot",
  "td th": "tr",
});

/** The parts of a table that hold no text, each with the child that takes in any strays. */
const WRAPPERS = new Map(
  Object.entries({ table: "tbody", thead: "tr", tbody: "tr", tfoot: "tr", tr: "td" }),
);

const HEADING = /^h[1-6]$/;
const NEVER_IN_ITSELF = wordSet("a button form nobr");

/** Stands for what a component puts around its content. */
const ANY_PARENT = "*";

type AnyNode = Nestable<AnyNode>;

const isBlank = ({ kind, text }: AnyNode): boolean => kind === "text" && !/[^ \t\n\f]/.test(text);

const showsNothing = (node: AnyNode): boolean =>
  isBlank(node) || (node.kind === "group" && node.children.length === 0);

const belongsIn = (parent: string, { name, children }: AnyNode): boolean =>
  PARENTS.get(name)?.has(parent) === true &&
  (name !== "colgroup" || children.every((child) => child.name === "col" || showsNothing(child)));

/** Whether an element is a block, also where it is misplaced and has a `div` in its stead. */
const staysBlock = (name: string): boolean => isBlockElement(name) || name === "tr";

const holdsBlock = ({ name, isBlock, children }: AnyNode): boolean =>
  isBlock || staysBlock(name) || children.some(holdsBlock);

function isMisplaced(node: AnyNode, parent: string, around: string): boolean {
  const { name } = node;
  const mayBeAnywhere = parent === ANY_PARENT && !node.isUntrusted;
  return (
    (PARENTS.has(name) && !mayBeAnywhere && !belongsIn(parent, node)) ||
    (around !== "" && around.includes(`<${name}>`)) ||
    (HEADING.test(name) && HEADING.test(parent))
  );
}

/**
 * Makes the function that rebuilds some nodes so that each element may stand where it does. It
 * recurses, so their depth must be limited already. White space between the parts of a table is dropped.
 */
export function createNesting<Node extends Nestable<Node>>({
  element,
  withChildren,
  memory,
}: NestingRules<Node>): (nodes: readonly Node[]) => readonly Node[] {
  function wrapStrays(parent: string, children: readonly Node[]): readonly Node[] {
    if (parent === "colgroup") return children.filter((child) => !isBlank(child));
    const wrapper = WRAPPERS.get(parent);
    if (!wrapper) return children;
    const runs: (Node | Node[])[] = [];
    for (const child of children) {
      const last = runs.at(-1);
      const isStray = child.kind === "group" ? showsNothing(child) : !belongsIn(parent, child);
      if (isStray && Array.isArray(last)) last.push(child);
      else if (!isStray || child.kind === "group") runs.push(child);
      else if (!isBlank(child)) runs.push([child]);
    }
    return runs.map((run) => (Array.isArray(run) ? element(wrapper, run) : run));
  }

  function nest(node: Node, parent: string, around: string): Node {
    const { kind, name } = node;
    if (isMisplaced(node, parent, around)) {
      const standIn = staysBlock(name) ? "div" : "span";
      return element(standIn, nestAll(node.children, standIn, around), undefined, node);
    }
    // A `dl` may have its terms and descriptions in a `div`.
    const isTransparent = kind === "group" || (name === "div" && parent === "dl");
    const children = nestAll(
      node.children,
      isTransparent ? parent : kind === "component" ? ANY_PARENT : name,
      NEVER_IN_ITSELF.has(name) ? `${around}<${name}>` : around,
    );
    if (name === "p" && node.children.some(holdsBlock))
      return element("div", children, node.attributes, node);
    return children === node.children ? node : withChildren(node, children);
  }

  function nestAll(nodes: readonly Node[], parent: string, around: string): readonly Node[] {
    const place = parent + around;
    const result = wrapStrays(parent, nodes).map((node) => {
      if (node.kind === "text") return node;
      const last = memory?.get(node);
      if (last?.place === place) return last.nested;
      const nested = nest(node, parent, around);
      memory?.set(node, { place, nested });
      return nested;
    });
    const isSame = result.length === nodes.length && result.every((node, at) => node === nodes[at]);
    return isSame ? nodes : result;
  }

  return (nodes) => nestAll(nodes, "", "");
}
