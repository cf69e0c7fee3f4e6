import { lastUpTo } from "@yume-dsl/rich-text/internal";

/** A text made of ranges of a source and of other pieces, which can tell where an offset comes from. */
export class Patchwork {
  text = "";
  /** The part of `text` after its last line feed. */
  lastLine = "";
  private readonly starts: number[] = [];
  private readonly pieces: { from: number; to: number; length: number }[] = [];

  constructor(private readonly source: string) {}

  /** Adds a piece that stands for a range of the source, and gives its offset. */
  add(piece: string, from: number, to = from): number {
    const { length } = this.text;
    if (piece === "") return length;
    this.starts.push(length);
    this.pieces.push({ from, to, length: piece.length });
    this.text += piece;
    const lineStart = piece.lastIndexOf("\n") + 1;
    this.lastLine = lineStart > 0 ? piece.slice(lineStart) : this.lastLine + piece;
    return length;
  }

  copy(from: number, to: number): void {
    this.add(this.source.slice(from, to), from, to);
  }

  /** @param isEnd Whether an offset between two pieces belongs to the first. */
  originOf(offset: number, isEnd = false): number {
    const index = Math.max(0, lastUpTo(this.starts, isEnd ? offset - 1 : offset));
    const { from, to, length } = this.pieces[index];
    const into = offset - this.starts[index];
    return into >= length ? to : Math.min(from + into, to);
  }
}
