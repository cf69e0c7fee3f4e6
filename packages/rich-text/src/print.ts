import { createSyntax } from "@yume-dsl/syntax";
import type { StructuralNode } from "./types/node";
import type { PrintOptions } from "./types/options";

interface Level {
  nodes: readonly StructuralNode[];
  next: number;
  inArguments: boolean;
  /** What to write after the last node. */
  closer: string;
}

/** Writes a tree back as source. For any `s`, `printStructural(parseStructural(s)) === s`. */
export function printStructural(nodes: StructuralNode[], options?: PrintOptions): string {
  const syntax = createSyntax(options?.syntax);
  const levels: Level[] = [];
  const enter = (nodes: StructuralNode[], inArguments: boolean, closer: string): void => {
    levels.push({ nodes, next: 0, inArguments, closer });
  };

  let source = "";
  for (enter(nodes, false, ""); levels.length > 0;) {
    const level = levels[levels.length - 1];
    if (level.next >= level.nodes.length) {
      source += levels.pop()!.closer;
      continue;
    }
    const node = level.nodes[level.next++];
    if (node.type === "text") source += node.value;
    else if (node.type === "escape") source += node.raw;
    else if (node.type === "separator") source += syntax.tagDivider;
    else {
      const short = node.type === "inline" && node.implicitInlineShorthand && level.inArguments;
      source += (short ? "" : syntax.tagPrefix) + node.tag + syntax.tagOpen;
      if (node.type === "inline") {
        enter(node.children, true, short ? syntax.tagClose : syntax.endTag);
      } else if (node.type === "raw") {
        enter(node.args, true, syntax.rawOpen + node.content + syntax.rawClose);
      } else {
        // The last level entered is written first.
        enter(node.children, false, syntax.blockClose);
        enter(node.args, true, syntax.blockOpen);
      }
    }
  }
  return source;
}
