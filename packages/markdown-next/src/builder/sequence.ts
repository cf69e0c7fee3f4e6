/** A question, with all those before it. */
export interface Step {
  key: string;
  earlier: Step | undefined;
}

/**
 * Questions whose answers depend on the earlier ones, as a heading's id and a note's number do.
 * After the same step they have the same answers, so a block that is repeated need only move `last`.
 */
export class Sequence {
  last: Step | undefined = undefined;
  private told: Step | undefined = undefined;

  /** @param tell Asks a question again, for what that does to later answers. */
  constructor(private readonly tell: (key: string) => unknown) {}

  /** Call it just before the question is asked. */
  add(key: string): void {
    this.catchUp();
    this.last = this.told = { key, earlier: this.last };
  }

  catchUp(): void {
    if (this.told === this.last) return;
    const keys: string[] = [];
    for (let step = this.last; step !== this.told; step = step!.earlier) keys.push(step!.key);
    this.told = this.last;
    for (const key of keys.reverse()) this.tell(key);
  }
}
