import type { BlockTape } from "../block/tape";
import type { Context } from "../context";

interface Declaration {
  /** The index of its detail on the tape. */
  index: number;
  identifier: string;
  type: "definition" | "footnote";
}

/** Makes definitions and footnotes known as they arrive, and finds the blocks that refer to them. */
export class References {
  /** The records whose nodes may be out of date. Whoever renews them clears it. */
  readonly stale = new Set<number>();
  private readonly seekers = new Map<string, Set<number>>();
  private readonly declarations: Declaration[] = [];
  private detailsSeen = 0;

  constructor(private readonly context: Context) {
    context.sought = [];
  }

  /** Takes what has been looked up since the last call, for the record that was being read. */
  noteSought(record: number | undefined): void {
    const sought = this.context.sought!;
    for (let identifier; (identifier = sought.pop()) !== undefined;) {
      if (record === undefined) continue;
      this.seekers.set(identifier, (this.seekers.get(identifier) ?? new Set()).add(record));
    }
  }

  /**
   * @param settledCount Past so many details, the address of a definition may be half there.
   * @param isGuess Whether the preview rests on a guess about an opener, and so its footnotes do.
   */
  catchUp({ details }: BlockTape, settledCount: number, isGuess: boolean): void {
    for (let index = this.detailsSeen; index < details.length; index++) {
      const detail = details[index];
      const isCertain = index < settledCount || (detail.type === "footnote" && !isGuess);
      if (!isCertain || !this.context.declare(detail)) continue;
      this.declarations.push({ index, identifier: detail.identifier, type: detail.type });
      this.outdate(detail.identifier);
    }
    this.detailsSeen = settledCount;
  }

  /** Forgets what the reader has cut from the tape. */
  cutBackTo({ details }: BlockTape): void {
    const { declarations, context } = this;
    this.detailsSeen = Math.min(this.detailsSeen, details.length);
    while (declarations.length > 0 && declarations.at(-1)!.index >= details.length) {
      const { identifier, type } = declarations.pop()!;
      (type === "footnote" ? context.footnotes : context.definitions).delete(identifier);
      this.outdate(identifier);
    }
  }

  private outdate(identifier: string): void {
    for (const record of this.seekers.get(identifier) ?? []) this.stale.add(record);
    this.seekers.delete(identifier);
  }
}
