import type { DirtyRangeGetter, DirtyRangeTester, TokenDiffResult } from "../types/diff";

/**
 * Answers which part of the new source a diff changed, so that a view can skip the rest. Ranges
 * that only meet at an end do not overlap. Without a diff, nothing is dirty.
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
