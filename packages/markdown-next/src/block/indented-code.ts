import { Excerpt } from "./excerpt";
import { CODE_INDENT } from "./line";
import { Paragraph } from "./paragraph";
import type { BlockStart, Reader } from "./reader";

/** The line feed that ends the run of lines indented this far. Blank lines may lie between. */
export function endOfIndented(reader: Reader, indent: number): number {
  let { end } = reader.line;
  reader.lookAhead((line) => {
    if (line.isBlank) return true;
    if (line.indent >= indent) end = line.end;
    return line.indent >= indent;
  });
  return end;
}

export const startIndentedCode: BlockStart = (reader) => {
  if (reader.leaf instanceof Paragraph) return undefined;
  const { line } = reader;
  const end = endOfIndented(reader, CODE_INDENT);
  line.skipIndent(CODE_INDENT);
  const code = new Excerpt(reader.source, line.offset);
  code.addLine(line);
  reader.copyThrough(end, CODE_INDENT, code);
  reader.skipThrough(end);
  reader.addBlock({ type: "codeBlock", language: "", text: code.text });
  reader.note("code", line.offset, end);
  return "leaf";
};
