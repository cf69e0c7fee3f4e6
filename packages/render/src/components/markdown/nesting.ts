// An HTML parser rearranges elements that may not nest, and hydration then finds another tree than
// the one that was rendered. So a Markdown tree is first given a shape that a parser leaves alone.
import { isBlockElement, wordSet } from "@yume-dsl/rich-text/elements";
import { elementDraft, type Draft } from "../draft";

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
  "thead tbody": "tbody tfoot",
});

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

const isBlank = ({ kind, text }: Draft): boolean => kind === "text" && !/[^ \t\n\f]/.test(text);

const withChildren = (draft: Draft, children: readonly Draft[]): Draft => ({
  ...draft,
  children,
  fingerprint: elementDraft(draft.name, draft.attributes, children).fingerprint,
});

/** Gives an element, and after it whatever it held only because its end tag was left out. */
export function endWhereImplied(draft: Draft): Draft[] {
  const { name, children } = draft;
  const enders = ENDED_BY.get(name);
  if (!enders && name !== "colgroup") return [draft];
  const end = children.findIndex((child) =>
    enders ? enders.has(child.name) : child.name !== "col" && !isBlank(child),
  );
  return end === -1
    ? [draft]
    : [withChildren(draft, children.slice(0, end)), ...children.slice(end)];
}

function wrapStrays(parent: string, children: readonly Draft[]): readonly Draft[] {
  const wrapper = WRAPPERS.get(parent);
  if (!wrapper) return children;
  const runs: (Draft | Draft[])[] = [];
  for (const child of children) {
    const last = runs.at(-1);
    if (child.kind === "group" || PARENTS.get(child.name)?.has(parent)) runs.push(child);
    else if (Array.isArray(last)) last.push(child);
    else if (!isBlank(child)) runs.push([child]);
  }
  return runs.map((run) => (Array.isArray(run) ? elementDraft(wrapper, {}, run) : run));
}

/** Components that are taken to give a block, since the tags that they replace do. */
export const blockComponents = new WeakSet<Draft>();

/** Whether an element is a block, also where it is misplaced and has a `div` in its stead. */
const staysBlock = (name: string): boolean => isBlockElement(name) || name === "tr";

const holdsBlock = (draft: Draft): boolean =>
  staysBlock(draft.name) || blockComponents.has(draft) || draft.children.some(holdsBlock);

/** Stands for what a component puts around its content, which may be anything. */
const ANY_PARENT = "*";

function repair(draft: Draft, parent: string, around: string): Draft {
  const { kind, name, attributes } = draft;
  const isMisplaced =
    (parent !== ANY_PARENT && PARENTS.get(name)?.has(parent) === false) ||
    around.includes(`<${name}>`) ||
    (HEADING.test(name) && HEADING.test(parent));
  if (isMisplaced) {
    const standIn = staysBlock(name) ? "div" : "span";
    return elementDraft(standIn, {}, repairNesting(draft.children, standIn, around));
  }
  // A `dl` may have its terms and descriptions in a `div`.
  const isTransparent = kind === "group" || (name === "div" && parent === "dl");
  const children = repairNesting(
    draft.children,
    isTransparent ? parent : kind === "component" ? ANY_PARENT : name,
    NEVER_IN_ITSELF.has(name) ? `${around}<${name}>` : around,
  );
  if (name === "p" && draft.children.some(holdsBlock))
    return elementDraft("div", attributes, children);
  return children === draft.children ? draft : withChildren(draft, children);
}

/** So that a block which has not changed is neither visited nor made anew. */
const repairs = new WeakMap<Draft, { place: string; repaired: Draft }>();

/** Rebuilds drafts, whose depth is already limited, so that each element may stand where it does. */
export function repairNesting(
  drafts: readonly Draft[],
  parent = "",
  around = "",
): readonly Draft[] {
  // All but white space has left a `colgroup` by now.
  const kept = parent === "colgroup" ? drafts.filter(({ name }) => name === "col") : drafts;
  const place = parent + around;
  const result = wrapStrays(parent, kept).map((draft) => {
    if (draft.kind === "text") return draft;
    const last = repairs.get(draft);
    if (last?.place === place) return last.repaired;
    const repaired = repair(draft, parent, around);
    repairs.set(draft, { place, repaired });
    return repaired;
  });
  const isSame =
    result.length === drafts.length && result.every((draft, at) => draft === drafts[at]);
  return isSame ? drafts : result;
}
