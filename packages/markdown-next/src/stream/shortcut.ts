// Most chunks only lengthen the last text or the open fence. The next frame is then a copy of the last
// with that leaf lengthened, and needs no preview. It must equal the frame that a preview would give,
// so whatever is in doubt is left to the preview.

import type { Code, Nodes, Parent, Parents, Text } from "mdast";
import { trimmedEnd } from "../core/block/line";
import { type BlockParser, isGrowing } from "../core/block/parser";
import { LONGEST_HELD } from "../core/context";
import { nextStop } from "../core/inline/loop";
import type { Root } from "../core/mdast-types";
import { isPending } from "../core/pending";
import type { SourceMap } from "../core/source-map";
import type { OpenLine } from "./open-line";

type Position = Nodes["position"];

/** Gives the frame after one more chunk, if it can. Once it could not, it must not be called again. */
export type Shortcut = (chunk: string) => Root | undefined;

/** None of these ends a construct that began in an earlier word, but a last quote may end a title. */
const PLAIN = /^[\p{L}\p{M}\d .,;:?'"(/=+%，。、！？：；‘’“”–—-]*$(?<!["'] *)/u;

/** A longer chunk pays for a preview, and the engine limits how much a pattern may repeat. */
const LONGEST_CHUNK = 1000;

const BETWEEN_WORDS = " ，。";

function lastWordOf(text: string): string {
  let start = text.length;
  while (start > 0 && !BETWEEN_WORDS.includes(text[start - 1])) start--;
  return text.slice(start);
}

// The commonest nodes are spelt out, since a spread of many shapes takes longer than all the rest.

function withValue(leaf: Text | Code, added: string, position: Position): Nodes {
  const value = leaf.value + added;
  if (leaf.type === "text") return { type: "text", value, position };
  return { type: "code", lang: leaf.lang, meta: leaf.meta, value, position, data: leaf.data };
}

function withLastChild(parent: Parents, child: Nodes, chunk: string, position: Position): Nodes {
  const children = parent.children.slice() as never[];
  children[children.length - 1] = child as never;
  const { type } = parent;
  switch (type) {
    case "root":
      return { type, children, data: parent.data, position };
    case "paragraph":
      return { type, children, position };
    case "list": {
      const { ordered, start, spread } = parent;
      return { type, ordered, start, spread, children, position };
    }
    case "listItem":
      return { type, spread: parent.spread, checked: parent.checked, children, position };
    case "yumeBody":
      return { type, children, data: { source: parent.data!.source + chunk }, position };
    default:
      return { ...parent, children, position };
  }
}

/** The nodes from the root of a frame down to its last leaf. */
class LastPath {
  readonly nodes: Nodes[] = [];
  /** The index of the innermost body, or else of the root. Those also hold spaces after the leaf. */
  readonly lastBody: number = 0;

  constructor(
    frame: Root,
    private readonly source: SourceMap,
  ) {
    let node: Nodes | undefined = frame;
    for (; node; node = (node as Partial<Parent>).children?.at(-1)) {
      if (node.type === "yumeBody") this.lastBody = this.nodes.length;
      this.nodes.push(node);
    }
  }

  /** Whether the nodes end at the offsets that `lengthen` takes them to end at. */
  endsAt(leafEnd: number, shown: number): boolean {
    const [inner, outer] = [this.source.pointAt(leafEnd).offset, this.source.pointAt(shown).offset];
    return this.nodes.every(
      ({ position }, depth) => position!.end.offset === (depth > this.lastBody ? inner : outer),
    );
  }

  /** Gives a frame whose leaf has `added` too, and whose bodies have `chunk` in their source. */
  lengthen(added: string, leafEnd: number, shown: number, chunk = ""): Root {
    const { nodes, source, lastBody } = this;
    for (let depth = added === "" ? lastBody : nodes.length - 1; depth >= 0; depth--) {
      const node = nodes[depth];
      const end = source.pointAt(depth > lastBody ? leafEnd : shown);
      const position = { start: node.position!.start, end };
      nodes[depth] =
        depth === nodes.length - 1
          ? withValue(node as Text | Code, added, position)
          : withLastChild(node as Parents, nodes[depth + 1], chunk, position);
    }
    return nodes[0] as Root;
  }
}

/** For the last text of a paragraph or heading, while its line goes on with plain words. */
function lengtheningText(
  path: LastPath,
  { source, settings }: BlockParser,
  line: OpenLine,
): Shortcut | undefined {
  const { length, openLine } = source;
  const textLength = trimmedEnd(openLine, 0, openLine.length);
  let shown = length + openLine.length;
  if (textLength === 0 || !path.endsAt(length + textLength, shown)) return undefined;
  // The line may be shown although the text after a marker such as `[^1]:` is still undecided.
  const { start, end } = path.nodes.at(-2)!.position!;
  const own = openLine.slice(start.line === end.line ? start.column - 1 : 0);
  if (line.isHeld(own.slice(0, LONGEST_HELD))) return undefined;
  let spaces = openLine.slice(textLength);
  // Markup may mean something else at the end of a line, so even a finished word counts at first.
  let word = lastWordOf(openLine.slice(0, textLength)) + spaces;
  return (chunk) => {
    // A rule may begin in the word that the chunk continues, and depend on the rest of that.
    const words = word + chunk;
    if (source.length > length || chunk.length > LONGEST_CHUNK || !PLAIN.test(chunk))
      return undefined;
    if (nextStop(settings.tailGrammar!, words, 0) < words.length) return undefined;
    word = lastWordOf(words);
    shown += chunk.length;
    const kept = trimmedEnd(chunk, 0, chunk.length);
    const added = kept > 0 ? spaces + chunk.slice(0, kept) : "";
    spaces = kept > 0 ? chunk.slice(kept) : spaces + chunk;
    return path.lengthen(added, shown - spaces.length, shown, chunk);
  };
}

/** For an open fence. Only one with no container or indentation takes whole lines as they stand. */
function lengtheningFence(
  path: LastPath,
  parser: BlockParser,
  line: OpenLine,
): Shortcut | undefined {
  const { source, verbatim } = parser;
  const { length } = source;
  const takesLines = path.nodes.length === 2 && path.nodes[1].position!.start.column === 1;
  const endFor = (lineLength: number): number => source.length + (lineLength || -1);
  const firstLength = line.measure();
  let end = endFor(firstLength);
  if ((firstLength === 0 && !takesLines) || !path.endsAt(end, length + firstLength))
    return undefined;
  return () => {
    const { openLine } = source;
    if (parser.verbatim !== verbatim || (source.length > length && !takesLines)) return undefined;
    // A longer line is not held back even if it may be the closer.
    if (openLine.length > LONGEST_HELD) return undefined;
    const lineLength = line.measure();
    const start = end;
    end = endFor(lineLength);
    const added =
      source.slice(start, Math.min(end, source.length)) +
      openLine.slice(Math.max(0, start - source.length), lineLength);
    if (end < start || added.includes("\0")) return undefined;
    return path.lengthen(added, end, source.length + lineLength);
  };
}

/**
 * Finds the shortcut from a frame that has just been made, if it has one.
 * @param endsInPlainText What the inline parser has said of the paragraph or heading that is open.
 */
export function shortcutFrom(
  frame: Root,
  parser: BlockParser,
  line: OpenLine,
  endsInPlainText: boolean,
): Shortcut | undefined {
  const path = new LastPath(frame, parser.source);
  const leaf = path.nodes.at(-1)!;
  const parentType = path.nodes.at(-2)?.type;
  if (leaf.type === "text" && (parentType === "paragraph" || parentType === "heading")) {
    return endsInPlainText ? lengtheningText(path, parser, line) : undefined;
  }
  const { verbatim } = parser;
  const { start, end } = leaf.position!;
  const isOpen = verbatim && !verbatim.dropsLastBlanks && isGrowing(verbatim) && isPending(leaf);
  const isFence = isOpen && leaf.type === "code" && start.line < end.line;
  // The closer of a tag around it may stand in any of its lines.
  return isFence && leaf.value !== "" && path.lastBody === 0
    ? lengtheningFence(path, parser, line)
    : undefined;
}
