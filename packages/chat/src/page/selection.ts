/// <reference lib="dom" />

// A browser drops the selection from a text node whose data is set, and from nodes that are replaced, as
// those of code are when its colours arrive. So it is noted before an update, and put back afterwards.

/** One end of a selection: each node that holds it, innermost first, with the length of its text before it. */
type Place = [holder: Node, offset: number][];

function placeOf(node: Node, offset: number, root: Element): Place {
  const range = root.ownerDocument.createRange();
  const place: Place = [];
  for (let holder = node; holder !== root; holder = holder.parentNode!) {
    range.setStart(holder, 0);
    range.setEnd(node, offset);
    place.push([holder, range.toString().length]);
  }
  return place;
}

function pointAt(holder: Node, offset: number): [Node, number] | undefined {
  const texts = holder.ownerDocument!.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
  for (let left = offset, text; (text = texts.nextNode());) {
    const { length } = text as Text;
    if (left <= length) return [text, left];
    left -= length;
  }
  return undefined;
}

/** Gives a function that finds the same place in the text after an update, or else nothing. */
function follow(node: Node, offset: number, root: Element): () => [Node, number] | undefined {
  const place = root.contains(node) ? placeOf(node, offset, root) : [];
  const before = node.nodeValue?.slice(0, offset);
  return () => {
    const isIntact =
      before === undefined ? offset <= node.childNodes.length : node.nodeValue!.startsWith(before);
    if (node.isConnected && isIntact) return [node, offset];
    for (const [holder, length] of place) {
      const point = holder !== node && holder.isConnected && pointAt(holder, length);
      if (point) return point;
    }
    return undefined;
  };
}

let hasNoneInThisFrame = false;

/** To look at the selection makes the browser lay the page out, so after finding none we wait a frame. */
function selectionOf(document: Document): Selection | undefined {
  if (hasNoneInThisFrame) return undefined;
  const selection = document.getSelection();
  if (selection && !selection.isCollapsed) return selection;
  hasNoneInThisFrame = true;
  requestAnimationFrame(() => (hasNoneInThisFrame = false));
  return undefined;
}

/** Gives the function that puts back a selection that begins or ends in `root`. */
export function keepSelection(root: Element): (() => void) | undefined {
  const selection = selectionOf(root.ownerDocument);
  if (!selection) return undefined;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!root.contains(anchorNode) && !root.contains(focusNode)) return undefined;
  const ends = [follow(anchorNode!, anchorOffset, root), follow(focusNode!, focusOffset, root)];
  return () => {
    const [anchor, focus] = ends.map((find) => find());
    if (!anchor || !focus) return;
    const now = [
      selection.anchorNode,
      selection.anchorOffset,
      selection.focusNode,
      selection.focusOffset,
    ];
    if ([...anchor, ...focus].some((value, index) => value !== now[index]))
      selection.setBaseAndExtent(...anchor, ...focus);
  };
}
