import { printableLine } from "../printable";

const MAX_SHOWN = 100;
const MAX_LENGTH = 240;

interface Place {
  line: number;
  column: number;
}

/** Gathers the problems of one document, for standard error. */
export class Warnings {
  private readonly shown: (Place & { message: string })[] = [];
  private count = 0;

  add({ line, column }: Place, message: string): void {
    if (++this.count <= MAX_SHOWN) this.shown.push({ line, column, message });
  }

  /** One line for each, in the document's order; empty if there are none. */
  format(name: string): string {
    const lines = this.shown
      .sort((a, b) => a.line - b.line || a.column - b.column)
      .map(({ line, column, message }) => {
        const text = message.trimEnd();
        const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
        return `${name}:${line}:${column}: warning: ${short}`;
      });
    if (this.count > MAX_SHOWN) {
      lines.push(`${name}: warning: ${this.count - MAX_SHOWN} more; see them with yume lint`);
    }
    return lines.map((line) => `${printableLine(line)}\n`).join("");
  }
}
