import { lastUpTo } from "../common/sorted";
import type { Line } from "./line";

/** A text that knows where each of its characters stands in the document. */
export interface Source {
  readonly text: string;
  originOf(offset: number): number;
}

interface Piece {
  /** Where its characters start in the excerpt, after `padding` spaces that stand for a tab. */
  at: number;
  padding: number;
  /** Where they are in the parent. */
  start: number;
  end: number;
}

/** Ranges of another text, joined: such as lines without the markers of their containers. */
export class Excerpt implements Source {
  private readonly pieces: Piece[];
  private length: number;
  private joined: string | undefined = undefined;

  constructor(
    private readonly parent: Source,
    start: number,
    end = start,
  ) {
    this.pieces = [{ at: 0, padding: 0, start, end }];
    this.length = end - start;
  }

  get text(): string {
    if (this.joined !== undefined) return this.joined;
    const whole = this.parent.text;
    let joined = "";
    for (const { padding, start, end } of this.pieces) {
      if (padding > 0) joined += " ".repeat(padding);
      joined += whole.slice(start, end);
    }
    return (this.joined = joined);
  }

  add(start: number, end: number, padding = 0): void {
    const last = this.pieces[this.pieces.length - 1];
    if (last.end === start && padding === 0) last.end = end;
    else this.pieces.push({ at: this.length + padding, padding, start, end });
    this.length += padding + end - start;
    this.joined = undefined;
  }

  /** Adds the rest of a line, with its line feed. */
  addLine(line: Line): void {
    this.add(line.offset, line.end + 1, line.padding);
  }

  toParent(offset: number): number {
    const { at, start, end } = this.lastPiece("at", offset);
    return Math.min(start + offset - at, end);
  }

  fromParent(offset: number): number {
    const { at, start } = this.lastPiece("start", offset);
    return at + offset - start;
  }

  originOf(offset: number): number {
    return this.parent.originOf(this.toParent(offset));
  }

  /** The last piece whose `key` is not past `offset`. */
  private lastPiece(key: "at" | "start", offset: number): Piece {
    return this.pieces[lastUpTo(this.pieces, offset, (piece) => piece[key])];
  }
}
