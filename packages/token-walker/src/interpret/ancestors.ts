const LIST_CAPACITY = 16;

/**
 * The objects that a walk is inside of, for finding cycles. Scanning a short list is much cheaper
 * than hashing an object, so only what lies unusually deep goes into a `Set`.
 */
export class Ancestors<T extends object> {
  private readonly shallow: T[] = [];
  private deep: Set<T> | undefined;

  /** Returns false, and changes nothing, if the walk is inside `item` already. */
  enter(item: T): boolean {
    const { shallow } = this;
    for (let index = 0; index < shallow.length; index++) {
      if (shallow[index] === item) return false;
    }
    if (this.deep?.has(item)) return false;
    if (shallow.length < LIST_CAPACITY) shallow.push(item);
    else (this.deep ??= new Set()).add(item);
    return true;
  }

  /** Any order is allowed, because a handler may read two lists of children side by side. */
  leave(item: T): void {
    if (this.deep?.delete(item)) return;
    const last = this.shallow.pop() as T;
    if (last !== item) this.shallow[this.shallow.indexOf(item)] = last;
  }
}
