import type { Root, TreeStream } from "@yume-dsl/markdown-next";
import { type Settings, startStream } from "@yume-dsl/markdown-next/internal";

/** This compares memory, where `startsWith` would take each character in turn. */
export const hasGrownFrom = (text: string, start: string): boolean =>
  text.slice(0, start.length) === start;

/**
 * A stream, for whoever has the whole text so far and not its chunks. React may render twice, or drop
 * a render, so a text that was given before does no harm.
 */
export class Feed {
  private readonly stream: TreeStream;
  private text = "";
  private hasEnded = false;

  constructor(settings: Settings) {
    this.stream = startStream(settings);
  }

  takes(source: string, goesOn: boolean): boolean {
    if (this.hasEnded) return !goesOn && source === this.text;
    return hasGrownFrom(source, this.text);
  }

  treeOf(source: string, goesOn: boolean): Root {
    if (this.hasEnded) return this.stream.end();
    const frame = this.stream.push(source.slice(this.text.length));
    this.text = source;
    this.hasEnded = !goesOn;
    return goesOn ? frame : this.stream.end();
  }
}
