import { CODE_INDENT } from "./line";
import { copyWithLines, Lines } from "./lines";
import type { BlockReader, BlockStart, GrowingVerbatim } from "./reader";
import { Kind } from "./tape";

/** A run of lines that are indented at least so far. Blank lines may lie between. */
export class IndentedLines implements GrowingVerbatim {
  readonly dropsLastBlanks = true;
  readonly lines: Lines;
  private end: number;

  /** @param add Adds the record. `end` is the line feed of the last line that is not blank. */
  constructor(
    start: number,
    private readonly indent: number,
    private readonly add: (lines: Lines, end: number) => void,
  ) {
    this.lines = new Lines(start);
    this.end = start;
  }

  take(reader: BlockReader): boolean {
    const { line } = reader;
    if (line.indent < this.indent && !line.isBlank) {
      this.cutOff(reader);
      return false;
    }
    line.skipIndent(this.indent);
    this.lines.addLine(line);
    if (!line.isBlank) this.end = line.base + line.end;
    return true;
  }

  cutOff(reader: BlockReader): void {
    reader.endVerbatim();
    this.add(this.lines, this.end);
  }

  closeEarly(reader: BlockReader): void {
    this.cutOff(reader);
  }

  copy(): IndentedLines {
    return copyWithLines<IndentedLines>(this);
  }
}

export const startIndentedCode: BlockStart = (reader) => {
  if (reader.leaf?.isLazy) return undefined;
  const start = reader.line.base + reader.line.offset;
  const code = new IndentedLines(start, CODE_INDENT, (lines, end) => {
    reader.addRecord(Kind.IndentedCode, start, end, reader.tape.addText(lines, start, end));
  });
  reader.openVerbatim(code);
  code.take(reader);
  return "leaf";
};
