import { findLayout, type ParseOptions } from "@yume-dsl/markdown-next";
import { endOfFrontMatter } from "./language";

/** Stands in for code. It is no delimiter, name character or white space in any likely syntax. */
const FILLER = "\uFFFC";

const blank = (code: string): string =>
  code.replace(/[^\n]+/g, (line) => FILLER.repeat(line.length));

/**
 * A Markdown file as the tag language should see it: with its code and front matter blanked, and
 * without the markers of quotations and lists. Its lines are those of the file.
 */
export class Prose {
  readonly text: string;
  /** For each line, how many characters of markers it has lost. */
  private readonly lost: number[] = [];
  private readonly lineStarts = [0];

  constructor(original: string, options: ParseOptions) {
    const start = endOfFrontMatter(original);
    const body = original.slice(start);
    const { code, markers } = findLayout(body, options);
    let blanked = blank(original.slice(0, start));
    for (const range of code) {
      blanked += original.slice(blanked.length, start + range.start);
      blanked += blank(body.slice(range.start, range.end));
    }
    blanked += original.slice(blanked.length);

    let next = 0;
    const lines = blanked.split("\n").map((line) => {
      const lineStart = this.lineStarts.at(-1)!;
      let lost = 0;
      for (
        ;
        next < markers.length && start + markers[next].start <= lineStart + line.length;
        next++
      ) {
        lost = start + markers[next].end - lineStart;
      }
      this.lost.push(lost);
      this.lineStarts.push(lineStart + line.length + 1);
      return line.slice(lost);
    });
    this.text = lines.join("\n");
  }

  /** The column in the file of a line and column here. */
  columnOf(line: number, column: number): number {
    return column + this.lost[line - 1];
  }

  /** The offset in the file of a line and column here. */
  offsetOf(line: number, column: number): number {
    return this.lineStarts[line - 1] + this.columnOf(line, column) - 1;
  }
}
