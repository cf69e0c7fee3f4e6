import type { IdsByOffset } from "../build/tokens";
import type { CreateId, TokenDraft } from "../types/token";

const enum Slot {
  Text,
  Tag,
  FirstOfHandler,
}

/** Remembers ids by where a token starts, so that one that is built again gets the id it had. */
export class StableIds {
  private readonly byStart = new Map<number, string[]>();
  private tagStart = 0;
  private nextSlot: number = Slot.FirstOfHandler;

  constructor(private readonly createId: CreateId) {}

  /** Announces the tag whose handler runs next. */
  enterTag(start: number): void {
    this.tagStart = start;
    this.nextSlot = Slot.FirstOfHandler;
  }

  /** For the tokens that a handler makes, which are known by their order. */
  readonly ofHandler: CreateId = (draft) => this.at(this.tagStart, this.nextSlot++, draft);

  ofTag(draft: TokenDraft): string {
    return this.at(this.tagStart, Slot.Tag, draft);
  }

  ofText(start: number, draft: TokenDraft): string {
    return this.at(start, Slot.Text, draft);
  }

  /** For a builder whose source begins at `offset`. */
  from(offset: number): IdsByOffset {
    return {
      enterTag: (start) => this.enterTag(offset + start),
      ofTag: (draft) => this.ofTag(draft),
      ofText: (start, draft) => this.ofText(offset + start, draft),
    };
  }

  /** To be called when no token will be built again. */
  forget(): void {
    if (this.byStart.size > 0) this.byStart.clear();
  }

  private at(start: number, slot: number, draft: TokenDraft): string {
    const { byStart, createId } = this;
    let ids = byStart.get(start);
    if (!ids) byStart.set(start, (ids = []));
    return (ids[slot] ??= createId(draft));
  }
}
