import { footnoteLabel, labelOf } from "../common/link-parts";
import { runAt, sticky } from "../parsimmon";
import { Container } from "./containers";
import type { BlockStart } from "./reader";
import { Kind } from "./tape";

const CONTENT_INDENT = 4;

const marker = footnoteLabel.skip(sticky(/:/));

/** `[^label]:`, and the blocks that are indented under it. */
export const startFootnote: BlockStart = (reader) => {
  const { line, tape } = reader;
  const match = reader.settings.footnotes && runAt(marker, line.text, line.content);
  if (!match || !reader.mayNest()) return undefined;
  reader.beginBlock();
  const { identifier, label } = labelOf(match.value);
  const detail = tape.addDetail({ type: "footnote", record: tape.length, identifier, label });
  const record = reader.openRecord(Kind.Detailed, line.origin, detail);
  reader.openContainer(new Container("footnote", record, line.base + match.index, CONTENT_INDENT));
  line.skipMarker(match.index - line.content);
  line.skipIndent(line.indent);
  return "container";
};
