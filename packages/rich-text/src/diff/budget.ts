import type { IncrementalDiffRefinementOptions } from "../types/diff";

/** Reading the clock costs more than comparing two nodes. */
const COMPARISONS_PER_CLOCK_READING = 256;

/** Pays for one comparison of two nodes. Once it has refused, it always does. */
export type Budget = () => boolean;

export function createBudget(limits: IncrementalDiffRefinementOptions): Budget {
  const maxCompared = limits.maxComparedNodes ?? Infinity;
  const deadline = Date.now() + (limits.maxMilliseconds ?? Infinity);
  let compared = 0;
  let isSpent = false;
  return () => {
    compared++;
    isSpent ||=
      compared > maxCompared ||
      (compared % COMPARISONS_PER_CLOCK_READING === 0 && Date.now() >= deadline);
    return !isSpent;
  };
}
