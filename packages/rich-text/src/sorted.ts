/** The index of the first item that passes a test which all later ones pass too, or the length. */
export function firstPassing<Item>(
  items: readonly Item[],
  passes: (item: Item) => boolean,
): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The same for the first of `values` that is at least `target`. Scans call it too often to pass a function. */
export function lowerBound(values: readonly number[], target: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the last of some ascending offsets that is not past `limit`, or else -1. */
export const lastUpTo = (offsets: readonly number[], limit: number): number =>
  lowerBound(offsets, limit + 1) - 1;
