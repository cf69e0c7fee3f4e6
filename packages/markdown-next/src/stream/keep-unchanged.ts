import type { Nodes } from "mdast";
import { isPending } from "../core/pending";

type Fields = Record<string, unknown>;

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isEqual((a as Fields)[key], (b as Fields)[key]))
  );
}

/** Gives `old` if `fresh` equals it. Or else gives `fresh`, with the old parts in place of their equals. */
export function keepUnchanged<Node extends Nodes>(fresh: Node, old: Nodes | undefined): Node {
  // To compare the value of a pending node would take as long as to read all of it again.
  if (fresh === old || fresh.type !== old?.type || isPending(fresh)) return fresh;
  if (!("children" in fresh && "children" in old))
    return isEqual(fresh, old) ? (old as Node) : fresh;
  const children: Nodes[] = fresh.children;
  let isSame = children.length === old.children.length;
  for (let index = 0; index < children.length; index++) {
    if (children[index] === old.children[index]) continue;
    children[index] = keepUnchanged(children[index], old.children[index]);
    isSame &&= children[index] === old.children[index];
  }
  return isSame && isEqual({ ...fresh, children: 0 }, { ...old, children: 0 })
    ? (old as Node)
    : fresh;
}
