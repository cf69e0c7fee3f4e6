// CommonMark's delimiter stack: pairs runs of `*`, `_` and `~`, and builds the tree between them.

import type { Inline, Link } from "../tree/nodes";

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
}

export type Item = Inline | DelimiterRun;

/** How many levels of markup there are in some nodes. */
export function heightOf(nodes: Inline[]): number {
  let height = 0;
  for (const node of nodes) {
    if (typeof node === "string") continue;
    if (node.type === "yumeTag") height = Math.max(height, 1 + heightOf(node.arguments.inlines));
    else if ("children" in node) height = Math.max(height, 1 + heightOf(node.children));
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
  if (!opener.canClose && !closer.canOpen) return true;
  return (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0;
}

/** Closers of one kind pair with the same openers. */
const kindOf = ({ character, canOpen, length }: DelimiterRun): number =>
  "*_~".indexOf(character) * 6 + (canOpen ? 3 : 0) + (length % 3);

export const typeOf = (run: DelimiterRun, used: number): "delete" | "strong" | "emphasis" =>
  run.character === "~" ? "delete" : used === 2 ? "strong" : "emphasis";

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
  reader: { reportLimit(code: "DEPTH_LIMIT", start: number, end: number): void },
  closeRest?: (folded: Item[], openers: DelimiterRun[]) => void,
): Inline[] {
  if (!hasRun(items, from)) return settle(items, from);
  const folded: Item[] = [];
  const openers: DelimiterRun[] = [];
  /** For each kind of closer, the offset before which it is known to have no opener. */
  const searchedUpTo: number[] = [];

  const findOpener = (closer: DelimiterRun): number => {
    const floor = searchedUpTo.length > 0 ? (searchedUpTo[kindOf(closer)] ?? 0) : 0;
    for (let index = openers.length - 1; index >= 0 && openers[index].start >= floor; index--) {
      if (canPair(openers[index], closer)) return index;
    }
    if (openers.length > 0) searchedUpTo[kindOf(closer)] = closer.start;
    return -1;
  };

  const close = (closer: DelimiterRun): void => {
    for (let index; closer.unused > 0 && (index = findOpener(closer)) >= 0;) {
      const opener = openers[index];
      const children = settle(folded, opener.contentIndex);
      if (heightOf(children) >= room) {
        // Earlier openers would hold all this too.
        openers.length = 0;
        return reader.reportLimit("DEPTH_LIMIT", opener.start, closer.start + closer.length);
      }
      const used = Math.min(2, opener.unused, closer.unused);
      const contentStart = opener.unusedStart + opener.unused;
      const contentEnd = closer.unusedStart;
      opener.unused -= used;
      closer.unused -= used;
      closer.unusedStart += used;
      const type = typeOf(closer, used);
      while (folded.length > opener.contentIndex) folded.pop();
      const start = contentStart - used;
      const end = contentEnd + used;
      folded.push({ type, start, end, contentStart, contentEnd, children });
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
