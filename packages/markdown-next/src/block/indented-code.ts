import { Excerpt } from "./excerpt";
import { CODE_INDENT } from "./line";
import { Paragraph } from "./paragraph";
import type { BlockStart, Reader } from "./reader";

/** The line feed of the last line in the run that is indented this far. Blank lines may lie between. */
export function endOfIndented(reader: Reader, indent: number): number {
  let { end } = reader.line;
  reader.lookAhead((line) => {
    if (line.isBlank) return true;
    if (line.indent >= indent) end = line.end;
    return line.indent >= indent;
  });
  return end;
}

/** Reads the later lines up to the line feed at `end` into an excerpt, without their indentation. */
export function takeIndented(reader: Reader, lines: Excerpt, indent: number, end: number): void {
  reader.lookAhead((line) => {
    line.skipIndent(indent);
    if (line.end <= end) lines.addLine(line);
    return line.end < end;
  });
  reader.skipThrough(end);
}

export const startIndentedCode: BlockStart = (reader) => {
  if (reader.leaf instanceof Paragraph) return undefined;
  const { line } = reader;
  const end = endOfIndented(reader, CODE_INDENT);
  line.skipIndent(CODE_INDENT);
  const code = new Excerpt(reader.source, line.offset);
  code.addLine(line);
  takeIndented(reader, code, CODE_INDENT, end);
  reader.addBlock({ type: "codeBlock", language: "", text: code.text });
  reader.note("code", line.offset, end);
  return "leaf";
};
