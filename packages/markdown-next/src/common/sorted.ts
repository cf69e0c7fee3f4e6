/** The index of the last item whose offset is not past `limit`, or else 0. The offsets ascend. */
export function lastUpTo<T>(items: T[], limit: number, offsetOf: (item: T) => number): number {
  let low = 0;
  for (let high = items.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (offsetOf(items[middle]) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
