const SMALLEST_CHUNK = 65_536;

/**
 * Gathers an output as bytes, which lie outside the engine's heap. The HTML of a large table is many
 * times its source, and as a string it would not fit.
 */
export class Result {
  private readonly chunks: Buffer[] = [];
  private held = "";
  private endsLine = false;

  /** @param escape Is given whole lines, or parts of them that begin at `<`. */
  constructor(private readonly escape: (text: string) => string = (text) => text) {}

  readonly add = (text: string): void => {
    if (text === "") return;
    this.endsLine = text.endsWith("\n");
    // No command of a terminal or a CI runner, and no surrogate pair, lies across such a cut.
    const isDue = this.held.length + text.length >= SMALLEST_CHUNK;
    const cut = isDue ? Math.max(text.lastIndexOf("\n") + 1, text.lastIndexOf("<")) : 0;
    if (cut <= 0) return void (this.held += text);
    this.chunks.push(Buffer.from(this.escape(this.held + text.slice(0, cut))));
    this.held = text.slice(cut);
  };

  /** Puts whole lines before all the rest. */
  prepend(lines: string): void {
    this.chunks.unshift(Buffer.from(this.escape(lines)));
  }

  /** Ends the last line, and gives all of it. */
  finish(): Buffer[] {
    return [...this.chunks, Buffer.from(this.escape(this.endsLine ? this.held : `${this.held}\n`))];
  }
}
