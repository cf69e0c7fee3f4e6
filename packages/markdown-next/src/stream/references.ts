import type { BlockTape } from "../core/block/tape";
import type { Context } from "../core/context";

/** Makes declarations known as they arrive, and finds the blocks that refer to them. */
export class References {
  /** The records whose nodes may be out of date. Whoever renews them clears it. */
  readonly stale = new Set<number>();
  private readonly seekers = new Map<string, Set<number>>();
  /** Each with the index of its detail on the tape. */
  private readonly declarations: { index: number; key: string }[] = [];
  private detailsSeen = 0;

  constructor(private readonly context: Context) {
    context.sought = [];
  }

  /** Takes what has been looked up since the last call, for the record that was being read. */
  noteSought(record: number | undefined): void {
    const sought = this.context.sought!;
    for (let key; (key = sought.pop()) !== undefined;) {
      if (record === undefined) continue;
      this.seekers.set(key, (this.seekers.get(key) ?? new Set()).add(record));
    }
  }

  /**
   * @param settledCount Past so many details, the URL of a definition may be half there.
   * @param isGuess Whether the preview rests on a guess about an opener, and so its containers do.
   */
  catchUp({ details }: BlockTape, settledCount: number, isGuess: boolean): void {
    for (let index = this.detailsSeen; index < details.length; index++) {
      const detail = details[index];
      const isCertain = index < settledCount || (detail.record !== undefined && !isGuess);
      if (!isCertain || !this.context.declare(detail)) continue;
      this.declarations.push({ index, key: detail.key! });
      this.outdate(detail.key!);
    }
    this.detailsSeen = settledCount;
  }

  /** Forgets what the parser has cut from the tape. */
  cutBackTo({ details }: BlockTape): void {
    const { declarations, context } = this;
    this.detailsSeen = Math.min(this.detailsSeen, details.length);
    while (declarations.length > 0 && declarations.at(-1)!.index >= details.length) {
      const { key } = declarations.pop()!;
      context.declarations.delete(key);
      this.outdate(key);
    }
  }

  private outdate(key: string): void {
    for (const record of this.seekers.get(key) ?? []) this.stale.add(record);
    this.seekers.delete(key);
  }
}
