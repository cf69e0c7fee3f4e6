import type { StructuralNode } from "./types/node";

/**
 * A sequence of top-level nodes: either one raw or block tag, or all the nodes between two such
 * tags.
 */
export interface Zone {
  startOffset: number;
  endOffset: number;
  nodes: StructuralNode[];
}

const standsAlone = (node: StructuralNode): boolean => node.type === "raw" || node.type === "block";

/** Groups top-level nodes into zones. The nodes must have been parsed with `trackPositions`. */
export function buildZones(nodes: readonly StructuralNode[]): Zone[] {
  if (nodes.length > 0 && !nodes[0].position) {
    throw new Error(
      "buildZones(): nodes have no position info. Parse with { trackPositions: true } before calling buildZones().",
    );
  }
  const zones: Zone[] = [];
  let zone: Zone | undefined;
  for (const node of nodes) {
    if (!node.position) continue;
    const { start, end } = node.position;
    if (!zone || standsAlone(node) || standsAlone(zone.nodes[0])) {
      zones.push((zone = { startOffset: start.offset, endOffset: end.offset, nodes: [node] }));
    } else {
      zone.endOffset = end.offset;
      zone.nodes.push(node);
    }
  }
  return zones;
}
