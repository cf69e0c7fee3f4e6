import { CODE_INDENT, type Line } from "./line";

/** What a container asks of each line. */
export interface Marking {
  /** A tag takes its opener's indentation off a line, but does not need it. */
  readonly type: "document" | "quotation" | "item" | "footnote" | "tag";
  indent: number;
}

/** Takes off `>` and one space after it. */
export function skipQuotationMarker(line: Line): void {
  line.skipMarker(1);
  line.skipIndent(1);
}

/** Takes one container's marking off a line, and tells whether the line had it. */
export function enter(line: Line, { type, indent }: Marking): boolean {
  if (type === "quotation") {
    if (line.indent >= CODE_INDENT || line.text[line.content] !== ">") return false;
    skipQuotationMarker(line);
  } else {
    if (line.indent < indent && !line.isBlank && type !== "tag") return false;
    line.skipIndent(indent);
  }
  return true;
}
