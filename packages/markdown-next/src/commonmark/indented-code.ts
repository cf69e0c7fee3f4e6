import { CODE_INDENT } from "../core/block/line";
import type { Lines } from "../core/block/lines";
import { type BlockParser, type BlockRule, GrowingVerbatim } from "../core/block/parser";
import { Kind } from "../core/block/tape";

/** A run of lines that are indented at least so far. Blank lines may lie between. */
export class IndentedLines extends GrowingVerbatim {
  readonly dropsLastBlanks = true;

  /** @param add Adds the record. `end` is the line feed of the last line that is not blank. */
  constructor(
    start: number,
    private readonly indent: number,
    private readonly add: (lines: Lines, end: number) => void,
  ) {
    super(start);
  }

  take(parser: BlockParser): boolean {
    const { line } = parser;
    if (line.indent < this.indent && !line.isBlank) {
      this.cutOff(parser);
      return false;
    }
    line.skipIndent(this.indent);
    this.lines.addLine(line);
    if (!line.isBlank) this.end = line.base + line.end;
    return true;
  }

  closeEarly(parser: BlockParser): void {
    parser.endVerbatim();
    this.add(this.lines, this.end);
  }
}

export const startIndentedCode: BlockRule = (parser) => {
  if (parser.leaf?.isLazy) return undefined;
  const start = parser.line.base + parser.line.offset;
  const code = new IndentedLines(start, CODE_INDENT, (lines, end) => {
    parser.addRecord(Kind.IndentedCode, start, end, parser.tape.addText(lines, start, end));
  });
  parser.openVerbatim(code);
  code.take(parser);
  return "leaf";
};
