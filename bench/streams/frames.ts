// How good the frames of a stream are. White space counts nowhere.

import { createTreeStream, parseTree, type Root } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { createMarkdownRenderer } from "@yume-dsl/render/markdown";
import type { Nodes } from "mdast";

export const CHUNK = 4;

export const OPTIONS = { tags: standardTags };

const render = createMarkdownRenderer(OPTIONS);

export const withoutSpace = (text: string): string => text.replace(/\s+/g, "");

export function chunksOf(text: string, length = CHUNK): string[] {
  const count = Math.ceil(text.length / length);
  const chunks = Array.from({ length: count }, (_, i) => text.slice(i * length, (i + 1) * length));
  // Through JSON, so that each is a flat string, as one from a network would be.
  return JSON.parse(JSON.stringify(chunks));
}

/** All the text of the elements that a tree gives. */
export function visibleTextOf(root: Root): string {
  let visible = "";
  const ignore = (): void => {};
  render.write(root, {
    open: ignore,
    close: ignore,
    leaf: ignore,
    text: (text) => (visible += text),
  });
  return visible;
}

function* leavesOf(node: Nodes): Generator<Nodes & { value: string }> {
  if (node.type === "html" || node.type === "yaml" || node.type === "toml") return;
  if ("children" in node && node.children.length > 0) {
    for (const child of node.children) yield* leavesOf(child);
  } else if ("value" in node && node.value !== undefined) yield node as Nodes & { value: string };
}

/** Where in the source each character of the tree's text, code and formulae stands. */
function offsetsOfCharacters(source: string): number[] {
  const offsets: number[] = [];
  for (const { value, position } of leavesOf(parseTree(source, OPTIONS))) {
    let at = position!.end.offset!;
    const own = [...withoutSpace(value).split("")].reverse().map((unit) => {
      const found = source.lastIndexOf(unit, at - 1);
      return (at = found < position!.start.offset! ? at : found);
    });
    for (const offset of own.reverse()) offsets.push(offset);
  }
  return offsets;
}

/** For each frame of ours, how many of those characters have arrived that it does not have. */
export function lagsOf(source: string): number[] {
  const offsets = offsetsOfCharacters(source);
  const stream = createTreeStream(OPTIONS);
  const lengths = new WeakMap<Nodes, number>();
  const lengthOf = (node: Nodes): number => {
    if (!lengths.has(node)) {
      lengths.set(
        node,
        withoutSpace([...leavesOf(node)].map(({ value }) => value).join("")).length,
      );
    }
    return lengths.get(node)!;
  };
  let arrived = 0;
  return chunksOf(source).map((chunk, index) => {
    while (offsets[arrived] < (index + 1) * CHUNK) arrived++;
    const shown = stream.push(chunk).children.reduce((sum, node) => sum + lengthOf(node), 0);
    return Math.max(0, arrived - shown);
  });
}
