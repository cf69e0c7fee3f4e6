/** A long list is passed over in runs of this length, so that it costs a step for each run. */
const RUN_LENGTH = 32;

/** Gives the runs of a list an identity, by which what is made of each can be remembered. */
export class Runs<Item extends object> {
  private readonly byFirstItem = new WeakMap<Item, Item[]>();
  private readonly byList = new WeakMap<Item[], Item[][]>();

  /** Each run is the same array for as long as it has the same items. */
  of(items: Item[]): Item[][] {
    if (items.length <= RUN_LENGTH) return [items];
    let runs = this.byList.get(items);
    if (runs) return runs;
    this.byList.set(items, (runs = []));
    for (let start = 0; start < items.length; start += RUN_LENGTH) runs.push(this.at(items, start));
    return runs;
  }

  private at(items: Item[], start: number): Item[] {
    const known = this.byFirstItem.get(items[start]);
    const length = Math.min(RUN_LENGTH, items.length - start);
    let same = 0;
    if (known?.length === length)
      while (same < length && known[same] === items[start + same]) same++;
    if (same === length) return known!;
    const run = items.slice(start, start + length);
    this.byFirstItem.set(items[start], run);
    return run;
  }
}
