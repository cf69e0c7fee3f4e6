import { RUN_LENGTH } from "@yume-dsl/rich-text/internal";

/** Gives the runs of a list an identity, so that what is made of each is remembered and costs a step. */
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
