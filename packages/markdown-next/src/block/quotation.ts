import P from "parsimmon";
import { runAt, sticky } from "../parsimmon";
import type { AlertKind } from "../tree/mdast";
import { Container } from "./containers";
import { CODE_INDENT } from "./line";
import { skipQuotationMarker } from "./marking";
import { Paragraph } from "./paragraph";
import type { BlockStart, OpenLeaf } from "./reader";
import { Kind } from "./tape";

const alertLine = P.seqMap(
  sticky(/\[!(?:note|tip|important|warning|caution)\](?![([])/i),
  // With a colon the line would otherwise be a definition, and vanish.
  sticky(/[:：]?/).then(sticky(/[^\n]*/)),
  (marker, title) => ({
    type: "alert" as const,
    alert: marker.slice("[!".length, -"]".length).toLowerCase() as AlertKind,
    title: title.trim() || null,
  }),
);

/** An alert's marker looks like a paragraph, so the next line may lack its `>` as it may after one. */
const afterAlertLine: OpenLeaf = {
  isLazy: true,
  addLine(reader) {
    reader.entered = reader.stack.length;
    reader.leaf = Paragraph.start(reader);
  },
  close() {},
  copy: () => afterAlertLine,
};

export const startQuotation: BlockStart = (reader) => {
  if (!reader.mayNest()) return undefined;
  const { line } = reader;
  const start = line.origin;
  reader.beginBlock();
  skipQuotationMarker(line);
  const mayBeAlert = reader.settings.alerts && line.indent < CODE_INDENT;
  const alert = mayBeAlert && runAt(alertLine, line.text, line.content)?.value;
  if (!alert) {
    const record = reader.openRecord(Kind.Quotation, start);
    reader.openContainer(new Container("quotation", record, start + 1));
    return "container";
  }
  const detail = reader.tape.addDetail({ ...alert, lineEnd: line.trimmedEnd });
  const record = reader.openRecord(Kind.Detailed, start, detail);
  reader.openContainer(new Container("quotation", record, line.trimmedEnd));
  reader.leaf = afterAlertLine;
  return "leaf";
};
