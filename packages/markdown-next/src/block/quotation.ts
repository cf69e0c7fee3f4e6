import type { Block } from "../tree";
import { Container, skipQuotationMarker } from "./containers";
import type { BlockStart } from "./reader";

export const startQuotation: BlockStart = (reader) => {
  if (!reader.canNest) return undefined;
  const children: Block[] = [];
  reader.addBlock({ type: "quotation", children });
  reader.openContainer(new Container(children));
  skipQuotationMarker(reader.line);
  return "container";
};
