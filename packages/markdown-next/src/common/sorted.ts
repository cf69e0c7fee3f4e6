/** The index of the last of some ascending offsets that is not past `limit`, or else -1. */
export function lastUpTo(offsets: readonly number[], limit: number): number {
  let low = -1;
  for (let high = offsets.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
