import { isBlockElement } from "@yume-dsl/rich-text/elements";
import type { TagUse } from "../tags/definition";
import { joinTexts, MAX_DEPTH, textDraft, textOf, type Draft } from "./draft";
import { pairSiblings, sortOf } from "./pair-siblings";
import { sameFields } from "./same-fields";

/** A draft with a key. While nothing in it changes it stays one object, so a framework can skip it. */
export interface View {
  readonly draft: Draft;
  readonly key: string;
  /** The part of the key that tells it from siblings of its sort. */
  readonly serial: number;
  readonly inSvg: boolean;
  readonly children: readonly View[];
}

const NO_VIEWS: readonly View[] = [];

function childrenOf(
  draft: Draft,
  olds: readonly View[],
  inSvg: boolean,
  depth: number,
): readonly View[] {
  if (draft.children.length === 0) return NO_VIEWS;
  // A component is one level, and is taken to add an element.
  const inside = depth + (draft.component ? 2 : 1);
  const children = inside <= MAX_DEPTH ? draft.children : [textDraft(textOf(draft.children))];
  return updateViews(children, olds, inSvg && draft.name !== "foreignObject", inside);
}

/** Compares what the token of a tag does not decide. */
const standsAlike = (a: TagUse | undefined, b: TagUse | undefined): boolean =>
  a?.uid === b?.uid &&
  a?.context === b?.context &&
  sameFields(a?.attributes, b?.attributes) &&
  sameFields(a?.parent, b?.parent, 2);

const isUnchanged = (old: View, draft: Draft, children: readonly View[]): boolean =>
  old.draft.text === draft.text &&
  old.draft.token === draft.token &&
  standsAlike(old.draft.use, draft.use) &&
  old.draft.component === draft.component &&
  (!draft.component ||
    (old.draft.node === draft.node && sameFields(old.draft.props, draft.props))) &&
  sameFields(old.draft.attributes, draft.attributes) &&
  old.children.length === children.length &&
  children.every((child, index) => child === old.children[index]);

/** Gives drafts the keys of the views they continue. With no old views, a key is a sort and an ordinal. */
export function updateViews(
  given: readonly Draft[],
  olds: readonly View[] = NO_VIEWS,
  parentInSvg = false,
  depth = 1,
): View[] {
  const drafts = joinTexts(given);
  const pairs = pairSiblings(olds, drafts);
  let lastSerials: Map<string, number> | undefined;
  const nextSerial = (sort: string): number => {
    lastSerials ??= highestSerials(olds);
    const serial = (lastSerials.get(sort) ?? 0) + 1;
    lastSerials.set(sort, serial);
    return serial;
  };
  return drafts.map((draft, index) => {
    const old = pairs[index];
    if (old?.draft === draft) return old;
    const inSvg = parentInSvg || (draft.kind === "element" && draft.name === "svg");
    const children = childrenOf(draft, old?.children ?? NO_VIEWS, inSvg, depth);
    if (old) return isUnchanged(old, draft, children) ? old : { ...old, draft, children };
    const serial = nextSerial(sortOf(draft));
    return { draft, key: `${sortOf(draft)}.${serial}`, serial, inSvg, children };
  });
}

function highestSerials(views: readonly View[]): Map<string, number> {
  const highest = new Map<string, number>();
  for (const { draft, serial } of views) {
    highest.set(sortOf(draft), Math.max(serial, highest.get(sortOf(draft)) ?? 0));
  }
  return highest;
}

/** Whether a framework should be able to pass over a view while those beside it change. */
export const isSkippable = ({ draft: { kind, name, component, identity } }: View): boolean =>
  kind === "group" ||
  component !== undefined ||
  identity !== undefined ||
  name === "tr" ||
  isBlockElement(name);

/** The content of a view that holds one text and nothing else. */
export const onlyTextOf = ({ children }: View): string | undefined =>
  children.length === 1 && children[0].draft.kind === "text" ? children[0].draft.text : undefined;

/** Whether this is a `pre` whose first character an HTML parser would drop. */
export const losesLineBreak = ({ draft, children }: View): boolean =>
  draft.name === "pre" && children.length > 0 && children[0].draft.text.startsWith("\n");
