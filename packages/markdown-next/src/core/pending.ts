import type * as Mdast from "mdast";

/** Other packages add nodes to mdast whose `data` does not extend its own. */
export const isPending = ({ data }: { data?: object }): boolean =>
  (data as Mdast.Data | undefined)?.pending === true;

export function asPending<Node extends { data?: object }>(node: Node): Node {
  node.data = { ...node.data, pending: true };
  return node;
}
