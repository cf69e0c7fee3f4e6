import { newPosition } from "../build/allocate";
import { trackerFor } from "../positions";
import { lowerBound } from "../sorted";
import type { ParseOptions } from "../types/options";
import type { PositionTracker } from "../types/position";

/**
 * The text of a stream, kept as its chunks. One growing string would be copied at every push, and
 * each token would keep its own copy alive.
 */
export class StreamText {
  length = 0;
  private readonly chunks: string[] = [];
  private readonly chunkStarts: number[] = [];
  private readonly lineStarts = [0];
  private droppedLines = 0;

  constructor(private readonly options: ParseOptions) {}

  append(chunk: string): void {
    this.chunks.push(chunk);
    this.chunkStarts.push(this.length);
    for (let at = chunk.indexOf("\n"); at >= 0; at = chunk.indexOf("\n", at + 1)) {
      this.lineStarts.push(this.length + at + 1);
    }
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
    const lines = indexHolding(this.lineStarts, offset);
    this.chunks.splice(0, chunks);
    this.chunkStarts.splice(0, chunks);
    this.lineStarts.splice(0, lines);
    this.droppedLines += lines;
  }

  /** A tracker for a slice that begins at `start`. */
  trackerFrom(start: number): PositionTracker {
    const { options, lineStarts } = this;
    const baseOffset = (options.baseOffset ?? 0) + start;
    if (options.tracker && options.trackPositions)
      return trackerFor("", { ...options, baseOffset });
    return {
      resolve: (offset) => {
        const line = indexHolding(lineStarts, start + offset);
        const column = start + offset - lineStarts[line] + 1;
        return newPosition(baseOffset + offset, this.droppedLines + line + 1, column);
      },
    };
  }
}

const DROPPED_AT_ONCE = 8;

const indexHolding = (starts: number[], offset: number): number =>
  Math.max(0, lowerBound(starts, offset + 1) - 1);
