import type { Line } from "./line";

/** The lines of an open block without their markers, as runs of the document. */
export class Lines {
  /** The start, end and padding of each run before the last. Copies share the list. */
  private earlier: number[] | undefined = undefined;
  private count = 0;

  constructor(
    private start: number,
    private end = start,
    private padding = 0,
  ) {}

  /** Whether the lines stand in the document just as they are. */
  get areUnbroken(): boolean {
    return this.count === 0 && this.padding === 0;
  }

  add(start: number, end: number, padding = 0): void {
    if (start !== this.end || padding > 0) {
      if (this.end > this.start) {
        const earlier = (this.earlier ??= []);
        earlier[this.count++] = this.start;
        earlier[this.count++] = this.end;
        earlier[this.count++] = this.padding;
      }
      this.start = start;
      this.padding = padding;
    }
    this.end = end;
  }

  /** Adds the rest of a line, with its line feed. */
  addLine({ base, offset, end, padding }: Line): void {
    this.add(base + offset, base + end + 1, padding);
  }

  /** Takes constant time. Only one of the two may go on afterwards. */
  copy(): Lines {
    const copy = new Lines(this.start, this.end, this.padding);
    copy.earlier = this.earlier;
    copy.count = this.count;
    return copy;
  }

  /** The start, end and padding of each run in a range. There is at least one, perhaps empty. */
  runsWithin(from: number, to: number): number[] {
    if (this.areUnbroken && this.end > from && this.start <= to) {
      return [Math.max(this.start, from), Math.min(this.end, to), 0];
    }
    const runs: number[] = [];
    const { earlier = [], count } = this;
    const clip = (start: number, end: number, padding: number): void => {
      if (end <= from || start > to) return;
      runs.push(Math.max(start, from), Math.min(end, to), start >= from ? padding : 0);
    };
    // A long paragraph is asked for its last few lines again and again.
    let first = count;
    while (first > 0 && earlier[first - 2] > from) first -= 3;
    for (let at = first; at < count; at += 3) clip(earlier[at], earlier[at + 1], earlier[at + 2]);
    clip(this.start, this.end, this.padding);
    return runs.length > 0 ? runs : [to, to, 0];
  }
}
