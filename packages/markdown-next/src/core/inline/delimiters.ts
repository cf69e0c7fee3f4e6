// CommonMark's delimiter stack: pairs runs of `*`, `_` and other markers, and builds the tree between them.

import type { ProblemCode } from "../mdast-types";
import type { Emphasis, Inline, InlineNode, Link } from "../nodes";

export interface DelimiterRun {
  type: "run";
  character: string;
  start: number;
  length: number;
  /** Where its characters start that are not yet paired, and how many they are. */
  unusedStart: number;
  unused: number;
  canOpen: boolean;
  canClose: boolean;
  /** While it is open: where its content begins among the nodes. */
  contentIndex: number;
  /**
   * Is there if the run pairs only as a whole, with one of its length. Gives the node in place of
   * the emphasis that the pair would be, or nothing if that is over a limit.
   */
  wrap: ((pair: Emphasis) => InlineNode | undefined) | undefined;
}

export type Item = Inline | DelimiterRun;

/** How many levels of markup there are in some nodes. */
export function heightOf(nodes: Inline[]): number {
  let height = 0;
  for (const node of nodes) {
    if (typeof node === "string") continue;
    if (node.type === "yumeTag") height = Math.max(height, 1 + heightOf(node.arguments.inlines));
    else if ("children" in node) height = Math.max(height, 1 + heightOf(node.children!));
  }
  return height;
}

/** An e-mail address is none if an underscore follows it, unless that has closed emphasis. */
function isSpoilt(link: Link, next: Item | undefined): boolean {
  if (typeof next !== "object" || next.type !== "run" || next.character !== "_") return false;
  return (
    link.isBare &&
    link.url.includes("@") &&
    !link.url.includes("/") &&
    next.unusedStart === link.end
  );
}

/**
 * The nodes from an index on, with unpaired delimiters as text and neighbouring text merged. If
 * that is all of them, they take the place of the items, which nobody needs afterwards.
 */
export function settle(items: Item[], from: number): Inline[] {
  const nodes = (from === 0 ? items : []) as Inline[];
  let count = 0;
  let text = "";
  for (let index = from; index < items.length; index++) {
    const item = items[index];
    if (typeof item === "string") text += item;
    else if (item.type === "run") text += item.character.repeat(item.unused);
    else if (item.type === "link" && isSpoilt(item, items[index + 1])) text += item.children[0];
    else {
      if (text !== "") nodes[count++] = text;
      text = "";
      nodes[count++] = item;
    }
  }
  if (count === 0) return text === "" ? [] : [text];
  if (text !== "") nodes[count++] = text;
  while (nodes.length > count) nodes.pop();
  return nodes;
}

function canPair(opener: DelimiterRun, closer: DelimiterRun): boolean {
  if (opener.character !== closer.character) return false;
  if (closer.wrap) return opener.length === closer.length;
  if (!opener.canClose && !closer.canOpen) return true;
  return (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0;
}

/** Closers of one kind pair with the same openers. */
const kindOf = ({ character, canOpen, length, wrap }: DelimiterRun): number =>
  ((wrap ? length : length % 3) << 8) | (character.charCodeAt(0) << 1) | Number(canOpen);

/** How many characters of a run its next pair may use. */
export const usableOf = ({ unused, wrap }: DelimiterRun): number =>
  wrap ? unused : Math.min(2, unused);

/** Uses up so many characters of an opener, for a node whose content ends at `contentEnd`. */
export function pairOf(
  opener: DelimiterRun,
  used: number,
  children: Inline[],
  contentEnd: number,
  end: number,
): InlineNode | undefined {
  const type = used === 2 ? "strong" : "emphasis";
  const contentStart = opener.unusedStart + opener.unused;
  const pair: Emphasis = {
    type,
    start: contentStart - used,
    end,
    contentStart,
    contentEnd,
    children,
  };
  const node = opener.wrap ? opener.wrap(pair) : pair;
  if (node) opener.unused -= used;
  return node;
}

function hasRun(items: Item[], from: number): boolean {
  for (let index = from; index < items.length; index++) {
    const item = items[index];
    if (typeof item !== "string" && item.type === "run") return true;
  }
  return false;
}

/**
 * Builds the tree of the items from an index on, with at most `room` levels of markup.
 * @param closeRest May wrap what follows the openers that have found no closer.
 */
export function foldEmphasis(
  items: Item[],
  from: number,
  room: number,
  parser: { reportLimit(code: ProblemCode, start: number, end: number): void },
  closeRest?: (folded: Item[], openers: DelimiterRun[]) => void,
): Inline[] {
  if (!hasRun(items, from)) return settle(items, from);
  const folded: Item[] = [];
  const openers: DelimiterRun[] = [];
  /** For each kind of closer, the offset before which it is known to have no opener. */
  let searchedUpTo: Map<number, number> | undefined;

  const findOpener = (closer: DelimiterRun): number => {
    const floor = searchedUpTo?.get(kindOf(closer)) ?? 0;
    for (let index = openers.length - 1; index >= 0 && openers[index].start >= floor; index--) {
      if (canPair(openers[index], closer)) return index;
    }
    if (openers.length > 0) (searchedUpTo ??= new Map()).set(kindOf(closer), closer.start);
    return -1;
  };

  const close = (closer: DelimiterRun): void => {
    for (let index; closer.unused > 0 && (index = findOpener(closer)) >= 0;) {
      const opener = openers[index];
      const children = settle(folded, opener.contentIndex);
      const used = Math.min(usableOf(opener), closer.unused);
      const { unusedStart } = closer;
      const fits = heightOf(children) < room;
      const node = fits && pairOf(opener, used, children, unusedStart, unusedStart + used);
      if (!node) {
        // Earlier openers would hold all this too.
        openers.length = 0;
        const code = fits ? "BUDGET_LIMIT" : "DEPTH_LIMIT";
        return parser.reportLimit(code, opener.start, closer.start + closer.length);
      }
      closer.unused -= used;
      closer.unusedStart += used;
      while (folded.length > opener.contentIndex) folded.pop();
      folded.push(node);
      while (openers.length > (opener.unused > 0 ? index + 1 : index)) openers.pop();
    }
  };

  for (let index = from; index < items.length; index++) {
    const item = items[index];
    if (typeof item === "string") folded.push(item);
    else if (item.type === "run") {
      if (item.canClose) close(item);
      if (item.unused === 0) continue;
      item.contentIndex = folded.push(item);
      if (item.canOpen) openers.push(item);
    } else {
      // A divider separates arguments, so no emphasis reaches across it.
      if (item.type === "divider") openers.length = 0;
      folded.push(item);
    }
  }
  closeRest?.(folded, openers);
  return settle(folded, 0);
}
