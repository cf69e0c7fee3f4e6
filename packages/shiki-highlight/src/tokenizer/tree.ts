import type { StructuralNode, StructureListener, SyntaxConfig } from "@yume-dsl/rich-text";
import type { HighlightColors } from "../colors";
import { createStyle, Painter } from "./painter";
import { type HighlightToken, joinBatches } from "./token";

/** Tells a listener about a tree. The next step is on top of a stack, since trees may be deep. */
function replay(nodes: readonly StructuralNode[], listener: StructureListener): void {
  const steps: (StructuralNode | (() => void))[] = [];
  const schedule = (list: readonly StructuralNode[]): void => {
    for (let index = list.length - 1; index >= 0; index--) steps.push(list[index]);
  };
  schedule(nodes);
  for (let step; (step = steps.pop());) {
    if (typeof step === "function") step();
    else if (step.type === "text") listener.text(step.value);
    else if (step.type === "escape") listener.escape(step.raw);
    else if (step.type === "separator") listener.separator();
    else {
      const spelling =
        step.type === "inline" && step.implicitInlineShorthand ? "shorthand" : step.type;
      listener.open(step.tag, spelling);
      steps.push(() => listener.close(spelling));
      schedule(step.type === "raw" ? [{ type: "text", value: step.content }] : step.children);
      if (step.type === "inline") continue;
      steps.push(() => listener.body(spelling));
      schedule(step.args);
    }
  }
}

/**
 * Turns a tree from `parseStructural`, of any depth, into coloured tokens. `syntax` must be the
 * syntax with which the tree was parsed. `textColor` is the colour of text outside any tag.
 */
export function renderStructuralTree(
  nodes: StructuralNode[],
  colors: HighlightColors,
  syntax: SyntaxConfig,
  textColor?: string,
): HighlightToken[] {
  const painter = new Painter(createStyle(colors, syntax), textColor);
  replay(nodes, painter);
  return joinBatches(painter.batches);
}
