import { newList } from "./allocate";

/**
 * The unfinished children of every open tag, in one array. A tag takes its own off the top when it
 * closes, so each list in a tree is allocated once and has no spare room.
 */
export class ChildStack<T> {
  size = 0;
  readonly #items: T[] = [];

  push(item: T): void {
    this.#items[this.size++] = item;
  }

  at(index: number): T {
    return this.#items[index];
  }

  takeFrom(base: number): T[] {
    const { size } = this;
    this.size = base;
    // Most tags have one child, and `slice` is slow for so little.
    return size === base + 1 ? newList(this.#items[base]) : this.#items.slice(base, size);
  }
}
