// An HTML parser rearranges elements that may not nest, and hydration then finds another tree than
// the one that was rendered. So a Markdown tree is first given a shape that a parser leaves alone.
import { isBlockElement, wordSet } from "@yume-dsl/rich-text/elements";
import { elementDraft, type Draft } from "./draft";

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

/** Makes an element, and after it whatever it held only because its end tag was left out. */
export function endWhereImplied(
  name: string,
  attributes: Draft["attributes"],
  children: Draft[],
): Draft[] {
  const end = children.findIndex((child) =>
    name === "colgroup"
      ? child.name !== "col" && !isBlank(child)
      : ENDED_BY.get(name)?.has(child.name),
  );
  if (end === -1) return [elementDraft(name, attributes, children)];
  return [elementDraft(name, attributes, children.slice(0, end)), ...children.slice(end)];
}

function wrapStrays(parent: string, children: readonly Draft[]): readonly Draft[] {
  const wrapper = WRAPPERS.get(parent);
  if (!wrapper) return children;
  const runs: (Draft | Draft[])[] = [];
  for (const child of children) {
    const last = runs.at(-1);
    if (PARENTS.get(child.name)?.has(parent)) runs.push(child);
    else if (Array.isArray(last)) last.push(child);
    else if (!isBlank(child)) runs.push([child]);
  }
  return runs.map((run) => (Array.isArray(run) ? elementDraft(wrapper, {}, run) : run));
}

const holdsBlock = ({ name, children }: Draft): boolean =>
  isBlockElement(name) || children.some(holdsBlock);

/** Rebuilds drafts, whose depth is already limited, so that each element may stand where it does. */
export function repairNesting(
  drafts: readonly Draft[],
  parent = "",
  around: readonly string[] = [],
): Draft[] {
  return wrapStrays(parent, drafts).flatMap((draft) => {
    // All but white space has left a `colgroup` by now.
    if (parent === "colgroup" && draft.name !== "col") return [];
    if (draft.kind === "text") return draft;
    const { name, attributes } = draft;
    const isMisplaced =
      PARENTS.get(name)?.has(parent) === false ||
      around.includes(name) ||
      (HEADING.test(name) && HEADING.test(parent));
    if (isMisplaced) {
      const standIn = isBlockElement(name) || name === "tr" ? "div" : "span";
      return elementDraft(standIn, {}, repairNesting(draft.children, standIn, around));
    }
    const children = repairNesting(
      draft.children,
      name,
      NEVER_IN_ITSELF.has(name) ? [...around, name] : around,
    );
    return elementDraft(
      name === "p" && children.some(holdsBlock) ? "div" : name,
      attributes,
      children,
    );
  });
}
