/** Growing one long array takes fresh memory pages each time. Joining short ones takes them once. */
const CHUNK_LENGTH = 4096;

/** Collects all the nodes into an array. */
export function collectNodes<TNode>(iterable: Iterable<TNode>): TNode[] {
  const full: TNode[][] = [];
  let chunk: TNode[] = [];
  for (const node of iterable) {
    if (chunk.push(node) < CHUNK_LENGTH) continue;
    full.push(chunk);
    chunk = [];
  }
  return full.length === 0 ? chunk : ([] as TNode[]).concat(...full, chunk);
}

/** Waits for all the nodes and returns them as an array. */
export async function collectNodesAsync<TNode>(iterable: AsyncIterable<TNode>): Promise<TNode[]> {
  const nodes: TNode[] = [];
  for await (const node of iterable) nodes.push(node);
  return nodes;
}
