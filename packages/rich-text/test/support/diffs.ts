import { expect } from "vitest";

const bare = (nodes) =>
  JSON.parse(JSON.stringify(nodes, (key, value) => (key === "position" ? undefined : value)));

const PROPERTY_OF = {
  "set-text": "value",
  "set-escape": "raw",
  "set-raw-content": "content",
  "set-implicit-inline-shorthand": "implicitInlineShorthand",
};

function applyOps(tree, ops) {
  const top = { root: bare(tree) };
  for (const op of ops) {
    const node = op.path.reduce((owner, { field, index }) => owner[field][index], top);
    if (op.kind === "splice") {
      const { start, end } = op.oldRange;
      expect(op.newRange.end - op.newRange.start).toBe(op.newNodes.length);
      const removed = node[op.field].splice(start, end - start, ...bare(op.newNodes));
      expect(removed).toEqual(bare(op.oldNodes));
    } else {
      expect(node[PROPERTY_OF[op.kind]]).toBe(op.oldValue);
      node[PROPERTY_OF[op.kind]] = op.newValue;
    }
  }
  return top.root;
}

/** Checks all that a diff says against the documents before and after. */
export function expectTrueDiff(before, after, diff) {
  expect(applyOps(before.tree, diff.ops)).toEqual(bare(after.tree));
  expect(diff.isNoop).toBe(diff.ops.length === 0);
  expect(diff.isNoop).toBe(diff.patches.length === 0);

  const cut = ({ tree }, { start, end }) => bare(tree.slice(start, end));
  for (const { oldRange, newRange } of diff.unchangedRanges) {
    expect(cut(after, newRange)).toEqual(cut(before, oldRange));
  }
  for (const [doc, side] of [
    [before, "oldRange"],
    [after, "newRange"],
  ]) {
    const ranges = [...diff.patches, ...diff.unchangedRanges].map((part) => part[side]);
    ranges.sort((a, b) => a.start - b.start || a.end - b.end);
    const starts = ranges.map(({ start }) => start);
    expect([...starts, doc.tree.length]).toEqual([0, ...ranges.map(({ end }) => end)]);
  }

  const outside = ({ source, tree }, { startOffset, endOffset }) => ({
    text: [source.slice(0, startOffset), source.slice(endOffset)],
    head: diff.isNoop || bare(tree.filter((node) => node.position.start.offset < startOffset)),
    tail: diff.isNoop || bare(tree.filter((node) => node.position.end.offset > endOffset)),
  });
  expect(outside(after, diff.dirtySpanNew)).toEqual(outside(before, diff.dirtySpanOld));
}
