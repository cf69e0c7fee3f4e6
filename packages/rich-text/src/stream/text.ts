import { LineIndex, START, trackerFor } from "../positions";
import { lastUpTo } from "../sorted";
import type { ParseOptions } from "../types/options";
import type { PositionTracker } from "../types/position";

const DROPPED_AT_ONCE = 8;

class StreamLines extends LineIndex {
  /** Lets go of the lines that end before `offset`. */
  dropBefore(offset: number): void {
    const { line } = this.resolve(offset);
    this.starts.splice(0, this.line);
    this.origin = { ...this.origin, line };
    this.line = 0;
  }
}

/**
 * The text of a stream, kept as its chunks. One growing string would be copied at every push, and
 * each token would keep its own copy alive.
 */
export class StreamText {
  length = 0;
  private readonly chunks: string[] = [];
  private readonly chunkStarts: number[] = [];
  private readonly lines: StreamLines;

  constructor(private readonly options: ParseOptions) {
    this.lines = new StreamLines("", { ...START, offset: options.baseOffset ?? 0 });
  }

  append(chunk: string): void {
    this.chunks.push(chunk);
    this.chunkStarts.push(this.length);
    this.lines.append(chunk);
    this.length += chunk.length;
  }

  slice(start: number, end: number): string {
    const { chunks, chunkStarts } = this;
    let text = "";
    for (let i = indexHolding(chunkStarts, start); i < chunks.length && chunkStarts[i] < end; i++) {
      text += chunks[i].slice(Math.max(0, start - chunkStarts[i]), end - chunkStarts[i]);
    }
    return text;
  }

  /** Lets go of the chunks and lines that end before `offset`. */
  dropBefore(offset: number): void {
    const chunks = indexHolding(this.chunkStarts, offset);
    if (chunks < DROPPED_AT_ONCE) return;
    this.chunks.splice(0, chunks);
    this.chunkStarts.splice(0, chunks);
    this.lines.dropBefore(offset);
  }

  /** A tracker for a slice that begins at `start`. */
  trackerFrom(start: number): PositionTracker {
    const { options, lines } = this;
    const baseOffset = (options.baseOffset ?? 0) + start;
    if (options.tracker && options.trackPositions)
      return trackerFor("", { ...options, baseOffset });
    return { resolve: (offset) => lines.resolve(start + offset) };
  }
}

const indexHolding = (starts: number[], offset: number): number =>
  Math.max(0, lastUpTo(starts, offset));
