import type { Parser } from "@yume-dsl/rich-text";
import type { TagSource } from "./tag-source";

/** Finds tags with a parser whose syntax is unknown, by asking it to read from each offset. */
export function createForeignTagSource(parser: Pick<Parser, "structural">): TagSource {
  return {
    hasHeadAt: () => true,
    lookupIn: (text) => (offset) => {
      try {
        const [node] = parser.structural(text.slice(offset), { trackPositions: true });
        if (node.type !== "inline" && node.type !== "raw" && node.type !== "block") return;
        return node.position && { form: node.type, end: offset + node.position.end.offset };
      } catch {
        return undefined;
      }
    },
  };
}
