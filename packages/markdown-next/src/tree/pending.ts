import type { Data } from "mdast";

/** Other packages add nodes to mdast whose `data` does not extend its own. */
interface AnyNode {
  data?: object;
}

export const isPending = ({ data }: AnyNode): boolean =>
  (data as Data | undefined)?.pending === true;

export function asPending<Node extends AnyNode>(node: Node): Node {
  node.data = { ...node.data, pending: true };
  return node;
}
