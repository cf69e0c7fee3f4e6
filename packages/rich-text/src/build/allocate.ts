// The objects that results are made of. None comes from an object literal: V8 watches each literal,
// and once a few large results have stayed alive it allocates everything from that literal in the
// old generation, which makes all later parses two or three times slower. Positions, the most numerous,
// come from constructors, which also leave no spare room in them.

import type { StructuralNode } from "../types/node";
import type { SourcePosition, SourceSpan } from "../types/position";
import type { TextToken, TokenDraft } from "../types/token";

type Node<T> = Extract<StructuralNode, { type: T }>;

/** A constructor of plain objects: their prototype is that of a literal. */
function plain<Made, Fields extends unknown[]>(
  fill: (this: Made, ...fields: Fields) => void,
): new (...fields: Fields) => Made {
  fill.prototype = Object.prototype;
  return fill as never;
}

const Position = plain(function (
  this: SourcePosition,
  offset: number,
  line: number,
  column: number,
) {
  this.offset = offset;
  this.line = line;
  this.column = column;
});

const Span = plain(function (this: SourceSpan, start: SourcePosition, end: SourcePosition) {
  this.start = start;
  this.end = end;
});

export const newPosition = (offset: number, line: number, column: number): SourcePosition =>
  new Position(offset, line, column);

export const newSpan = (start: SourcePosition, end: SourcePosition): SourceSpan =>
  new Span(start, end);

export function newNode<Type extends StructuralNode["type"]>(type: Type): Node<Type> {
  const node = {} as { type: Type };
  node.type = type;
  return node as Node<Type>;
}

export function newTextNode(value: string, position?: SourceSpan): StructuralNode {
  const node = newNode("text");
  node.value = value;
  if (position) node.position = position;
  return node;
}

export function newInlineNode(
  tag: string,
  children: StructuralNode[],
  position?: SourceSpan,
): Node<"inline"> {
  const node = newNode("inline");
  node.tag = tag;
  node.children = children;
  if (position) node.position = position;
  return node;
}

export function newRawNode(tag: string, args: StructuralNode[], content: string): StructuralNode {
  const node = newNode("raw");
  node.tag = tag;
  node.args = args;
  node.content = content;
  return node;
}

export function newBlockNode(
  tag: string,
  args: StructuralNode[],
  children: StructuralNode[],
): StructuralNode {
  const node = newNode("block");
  node.tag = tag;
  node.args = args;
  node.children = children;
  return node;
}

export function newEscapeNode(raw: string): StructuralNode {
  const node = newNode("escape");
  node.raw = raw;
  return node;
}

/** The last draft from `newDraft`, until it becomes a token. */
let unclaimed: TokenDraft | undefined;

/** A draft that nobody keeps, and that therefore needs no copy. */
export function newDraft(type: string, value: TokenDraft["value"]): TokenDraft {
  const draft = {} as TokenDraft;
  draft.type = type;
  draft.value = value;
  return (unclaimed = draft);
}

/** Copies any other draft, because a handler may return the same object every time. */
export function newToken(draft: TokenDraft, id: string, position?: SourceSpan): TextToken {
  const token = (draft === unclaimed ? draft : Object.assign({}, draft)) as TextToken;
  unclaimed = undefined;
  token.id = id;
  if (position) token.position = position;
  return token;
}

/** A rest parameter is the one quick way to make a short array without a literal. */
export const newList = <T>(...items: T[]): T[] => items;
