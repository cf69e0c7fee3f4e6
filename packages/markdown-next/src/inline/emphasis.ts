// CommonMark's delimiter stack: pairs runs of `*`, `_` and `~`, and builds the tree between them.

import type { Inline } from "../tree";

export interface DelimiterRun {
  type: "run";
  character: string;
  start: number;
  length: number;
  /** How many of its characters are not yet paired. */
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
    if ("children" in node) height = Math.max(height, 1 + heightOf(node.children));
    else if (node.type === "plugin") {
      height = Math.max(height, 1 + heightOf((node.content ?? []) as Inline[]));
    }
  }
  return height;
}

/** The nodes from an index on, with unpaired delimiters as text and neighbouring text merged. */
function settle(items: Item[], from: number): Inline[] {
  const nodes: Inline[] = [];
  let text = "";
  for (let index = from; index < items.length; index++) {
    const item = items[index];
    if (typeof item === "string") text += item;
    else if (item.type === "run") text += item.character.repeat(item.unused);
    else {
      if (text !== "") nodes.push(text);
      text = "";
      nodes.push(item);
    }
  }
  if (text === "") return nodes;
  if (nodes.length === 0) return [text];
  nodes.push(text);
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

/** Builds the tree of the items from an index on, with at most `room` levels of markup. */
export function foldEmphasis(items: Item[], from: number, room: number): Inline[] {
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
        return;
      }
      const used = Math.min(2, opener.unused, closer.unused);
      opener.unused -= used;
      closer.unused -= used;
      const type = closer.character === "~" ? "strike" : used === 2 ? "strong" : "emphasis";
      while (folded.length > opener.contentIndex) folded.pop();
      folded.push({ type, children });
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
  return settle(folded, 0);
}
