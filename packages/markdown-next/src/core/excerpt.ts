import { lastUpTo } from "@yume-dsl/rich-text/internal";

/** A text that knows where each of its characters stands in the document. */
export interface Source {
  slice(start: number, end: number): string;
  originOf(offset: number): number;
  /** The spaces and tabs that stand before a character in the document. */
  spacesBefore(offset: number): string;
}

/** Ranges of another text, joined: such as lines without the markers of their containers. */
export class Excerpt implements Source {
  text: string;
  /** Where each range after the first begins, here and in the parent. */
  private later: { here: number[]; there: number[] } | undefined = undefined;

  constructor(
    private readonly parent: Source,
    private readonly start: number,
    private end = start,
  ) {
    this.text = end > start ? parent.slice(start, end) : "";
  }

  /** @param padding The spaces before the range that stand for the rest of a tab. */
  add(start: number, end: number, padding = 0): void {
    if (padding > 0) this.text += " ".repeat(padding);
    if (start !== this.end || padding > 0) {
      this.later ??= { here: [], there: [] };
      this.later.here.push(this.text.length);
      this.later.there.push(start);
    }
    this.text += this.parent.slice(start, end);
    this.end = end;
  }

  slice(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  toParent(offset: number): number {
    if (!this.later) return this.start + offset;
    const { here, there } = this.later;
    const range = lastUpTo(here, offset);
    const mapped = range < 0 ? this.start + offset : there[range] + offset - here[range];
    return range + 1 < there.length ? Math.min(mapped, there[range + 1]) : mapped;
  }

  /** An offset that was left out gives that of the next character that was not. */
  fromParent(offset: number): number {
    if (!this.later) return offset - this.start;
    const { here, there } = this.later;
    const range = lastUpTo(there, offset);
    const mapped = range < 0 ? offset - this.start : here[range] + offset - there[range];
    return Math.min(mapped, here[range + 1] ?? this.text.length);
  }

  /** Where a range of this text ends in the parent, without what was left out after it. */
  endInParent(end: number): number {
    return end === 0 ? this.start : this.toParent(end - 1) + 1;
  }

  originOf(offset: number): number {
    return this.parent.originOf(this.toParent(offset));
  }

  spacesBefore(offset: number): string {
    return this.parent.spacesBefore(this.toParent(offset));
  }

  originOfEnd(end: number): number {
    return end === 0 ? this.originOf(0) : this.originOf(end - 1) + 1;
  }
}
