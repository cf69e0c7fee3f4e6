import type { SyntaxConfig, TextPlace } from "@yume-dsl/syntax";
import type { StructuralNode } from "../types/node";

interface Level {
  nodes: readonly StructuralNode[];
  next: number;
  place: TextPlace;
  /** What to write after the last node. */
  closer: string;
}

/** Gives the source of all the text between two delimiters, which is escaped as a whole. */
export type Escaper = (
  text: string,
  place: TextPlace,
  delimiter: string,
  isHead: boolean,
) => string;

/** Writes a tree as source: as it is, or with an escaper that is given its plain text. */
export function printNodes(
  nodes: StructuralNode[],
  syntax: SyntaxConfig,
  escape?: Escaper,
): string {
  const levels: Level[] = [];
  const enter = (nodes: StructuralNode[], place: TextPlace, closer: string): void => {
    levels.push({ nodes, next: 0, place, closer });
  };

  let source = "";
  let text = "";
  function write(delimiter: string, place: TextPlace, isHead = false): void {
    source += (escape?.(text, place, delimiter, isHead) ?? text) + delimiter;
    text = "";
  }

  for (enter(nodes, "root", ""); levels.length > 0;) {
    const level = levels[levels.length - 1];
    const { place } = level;
    if (level.next >= level.nodes.length) {
      write(levels.pop()!.closer, place);
      continue;
    }
    const node = level.nodes[level.next++];
    if (node.type === "text") text += node.value;
    else if (node.type === "escape") text += node.raw.slice(escape ? syntax.escapeChar.length : 0);
    else if (node.type === "separator") {
      if (place === "args") write(syntax.tagDivider, place);
      else text += syntax.tagDivider;
    } else {
      // A shorthand could join the text on either side.
      const isShort =
        node.type === "inline" && node.implicitInlineShorthand && place === "args" && !escape;
      write((isShort ? "" : syntax.tagPrefix) + node.tag + syntax.tagOpen, place, true);
      if (node.type === "inline") {
        enter(node.children, "args", isShort ? syntax.tagClose : syntax.endTag);
        continue;
      }
      // The last level entered is written first.
      if (node.type === "raw")
        enter([{ type: "text", value: node.content }], "raw", syntax.rawClose);
      else enter(node.children, "block", syntax.blockClose);
      enter(node.args, "args", node.type === "raw" ? syntax.rawOpen : syntax.blockOpen);
    }
  }
  return source;
}
