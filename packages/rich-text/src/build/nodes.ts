import { spanOf } from "../positions";
import { Mark, type Tape } from "../scan/tape";
import type { StructuralNode } from "../types/node";
import type { PositionTracker, SourcePosition, SourceSpan } from "../types/position";
import { ChildStack } from "./stack";

interface OpenNode {
  outer: OpenNode | undefined;
  head: number;
  /** Where its children begin on the stack. */
  base: number;
  /** Resolved on opening, so that the tracker is always asked in order. */
  start: SourcePosition | undefined;
  args: StructuralNode[] | undefined;
}

// The common nodes are written out twice: a field added afterwards costs a second allocation.
const textNode = (value: string, position?: SourceSpan): StructuralNode =>
  position ? { type: "text", value, position } : { type: "text", value };

const inlineNode = (
  tag: string,
  children: StructuralNode[],
  position?: SourceSpan,
): StructuralNode =>
  position ? { type: "inline", tag, children, position } : { type: "inline", tag, children };

function placed(node: StructuralNode, position?: SourceSpan): StructuralNode {
  if (position) node.position = position;
  return node;
}

/** Builds the structural tree of a scanned document. Nodes have positions if there is a tracker. */
export function buildNodes(
  source: string,
  tape: Tape,
  tracker: PositionTracker | undefined,
): StructuralNode[] {
  const nodes = new ChildStack<StructuralNode>();
  let open: OpenNode | undefined;
  let textStart = 0;

  for (let record = 0; record < tape.length; record++) {
    const kind = tape.kind(record);
    const start = tape.start(record);
    const end = tape.end(record);
    const endsRawBody = kind === Mark.Close && tape.kind(open!.head) === Mark.RawHead;
    if (start > textStart && !endsRawBody) {
      const position = tracker && spanOf(tracker, textStart, start);
      nodes.push(textNode(source.slice(textStart, start), position));
    }

    if (kind >= Mark.InlineHead) {
      const position = tracker?.resolve(start);
      open = { outer: open, head: record, base: nodes.size, start: position, args: undefined };
    } else if (kind === Mark.Close) {
      const { head, base } = open!;
      const args = open!.args!;
      const tag = tape.tag(head).name;
      const position = tracker && { start: open!.start!, end: tracker.resolve(end) };
      if (tape.kind(head) === Mark.InlineHead) {
        nodes.push(inlineNode(tag, nodes.takeFrom(base), position));
      } else if (endsRawBody) {
        const content = source.slice(textStart, start);
        nodes.push(placed({ type: "raw", tag, args, content }, position));
      } else if (tape.kind(head) === Mark.BlockHead) {
        nodes.push(placed({ type: "block", tag, args, children: nodes.takeFrom(base) }, position));
      } else {
        const children = nodes.takeFrom(base);
        nodes.push(
          placed({ type: "inline", tag, children, implicitInlineShorthand: true }, position),
        );
      }
      open = open!.outer;
    } else if (kind === Mark.Body) {
      open!.args = nodes.takeFrom(open!.base);
    } else if (kind !== Mark.TextBreak) {
      const node: StructuralNode =
        kind === Mark.Escape
          ? { type: "escape", raw: source.slice(start, end) }
          : { type: "separator" };
      nodes.push(placed(node, tracker && spanOf(tracker, start, end)));
    }
    textStart = end;
  }

  if (source.length > textStart) {
    const position = tracker && spanOf(tracker, textStart, source.length);
    nodes.push(textNode(source.slice(textStart), position));
  }
  return nodes.takeFrom(0);
}
