import { spanOf } from "../positions";
import { Mark, type Tape } from "../scan/tape";
import type { StructuralNode } from "../types/node";
import type { PositionTracker, SourceSpan } from "../types/position";
import {
  newBlockNode,
  newEscapeNode,
  newInlineNode,
  newRawNode,
  newNode,
  newSpan,
  newTextNode,
} from "./allocate";
import { Level } from "./level";
import { ChildStack } from "./stack";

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
  let open = new Level<StructuralNode[]>();
  let textStart = 0;

  for (let record = 0; record < tape.length; record++) {
    const kind = tape.kind(record);
    const start = tape.start(record);
    const end = tape.end(record);
    const endsRawBody = kind === Mark.Close && tape.kind(open.head) === Mark.RawHead;
    if (start > textStart && !endsRawBody) {
      const position = tracker && spanOf(tracker, textStart, start);
      nodes.push(newTextNode(source.slice(textStart, start), position));
    }

    if (kind >= Mark.InlineHead) {
      open = open.enter(record, nodes.size, tracker?.resolve(start));
    } else if (kind === Mark.Close) {
      const { head, base } = open;
      const args = open.args!;
      const tag = tape.tag(head).name;
      const position = tracker && newSpan(open.start!, tracker.resolve(end));
      if (endsRawBody) {
        nodes.push(placed(newRawNode(tag, args, source.slice(textStart, start)), position));
      } else if (tape.kind(head) === Mark.BlockHead) {
        nodes.push(placed(newBlockNode(tag, args, nodes.takeFrom(base)), position));
      } else {
        const node = newInlineNode(tag, nodes.takeFrom(base), position);
        if (tape.kind(head) === Mark.ShorthandHead) node.implicitInlineShorthand = true;
        nodes.push(node);
      }
      open = open.outer!;
    } else if (kind === Mark.Body) {
      open.args = nodes.takeFrom(open.base);
    } else if (kind !== Mark.TextBreak) {
      const node =
        kind === Mark.Escape ? newEscapeNode(source.slice(start, end)) : newNode("separator");
      nodes.push(placed(node, tracker && spanOf(tracker, start, end)));
    }
    textStart = end;
  }

  if (source.length > textStart) {
    const position = tracker && spanOf(tracker, textStart, source.length);
    nodes.push(newTextNode(source.slice(textStart), position));
  }
  return nodes.takeFrom(0);
}
