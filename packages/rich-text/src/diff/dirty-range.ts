import type { DirtyRangeGetter, DirtyRangeTester, TokenDiffResult } from "../types/diff";

/**
 * Returns functions that tell which part of the new source a diff changed, so that a view can skip
 * the rest. Two ranges that only touch at one end do not overlap. If there is no diff, no range
 * counts as changed.
 */
export function createIncrementalDirtyRange(diff: TokenDiffResult | null | undefined): {
  getRange: DirtyRangeGetter;
  touches: DirtyRangeTester;
} {
  const dirty = diff && !diff.isNoop ? diff.dirtySpanNew : null;
  return {
    getRange: () => dirty && { ...dirty },
    touches({ startOffset, endOffset }) {
      if (!dirty) return false;
      // A removal leaves an empty span, which counts as the character after it.
      const dirtyEnd = Math.max(dirty.endOffset, dirty.startOffset + 1);
      return startOffset < dirtyEnd && dirty.startOffset < endOffset;
    },
  };
}
