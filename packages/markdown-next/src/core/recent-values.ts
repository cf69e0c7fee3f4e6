const MOST_KEPT = 64;

/** Keeps what is made from options, which a program passes again and again. Never from a document. */
export class RecentValues<Value> {
  private readonly values = new Map<string, Value>();

  get(key: string, make: () => Value): Value {
    let value = this.values.get(key);
    if (value !== undefined) return value;
    if (this.values.size >= MOST_KEPT) this.values.clear();
    this.values.set(key, (value = make()));
    return value;
  }
}
