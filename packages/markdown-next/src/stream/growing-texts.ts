import type { Range } from "../core/nodes";

interface Settled extends Range {
  text: string;
}

/**
 * Keeps the whole lines of each open fence, body or the like from frame to frame. Nothing here looks
 * into a text that it has joined, since the engine would then copy all of it.
 */
export class GrowingTexts {
  private last = new Map<number, Settled>();
  private current = new Map<number, Settled>();
  /** The line feed of the last whole line. */
  private settledEnd = 0;

  startFrame(wholeLength: number): void {
    this.settledEnd = wholeLength - 1;
    if (this.current.size + this.last.size === 0) return;
    this.last = this.current;
    this.current = new Map();
  }

  forget(): void {
    this.current.clear();
  }

  /** @param key Tells the text from the others in a frame. */
  read(key: number, { start, end }: Range, read: (from: number, to: number) => string): string {
    const last = this.last.get(key);
    // A body that begins after the open line moves as that line grows.
    const settled = last?.start === start ? last : { text: "", start, end: start };
    this.current.set(key, settled);
    const cut = Math.min(end, this.settledEnd);
    if (cut > settled.end) {
      settled.text += read(settled.end, cut);
      settled.end = cut;
    }
    return end > settled.end ? settled.text + read(settled.end, end) : settled.text;
  }
}
