// The objects that results are made of. They are filled field by field on purpose: V8 watches each
// object literal, and once a few large results have stayed alive it allocates everything from that
// literal in the old generation, which makes all later parses two or three times slower.

import type { StructuralNode } from "../types/node";
import type { SourcePosition, SourceSpan } from "../types/position";
import type { TextToken, TokenDraft } from "../types/token";

type Node<T> = Extract<StructuralNode, { type: T }>;

export function newPosition(offset: number, line: number, column: number): SourcePosition {
  const position = {} as SourcePosition;
  position.offset = offset;
  position.line = line;
  position.column = column;
  return position;
}

export function newSpan(start: SourcePosition, end: SourcePosition): SourceSpan {
  const span = {} as SourceSpan;
  span.start = start;
  span.end = end;
  return span;
}

export function newTextNode(value: string, position?: SourceSpan): StructuralNode {
  const node = {} as Node<"text">;
  node.type = "text";
  node.value = value;
  if (position) node.position = position;
  return node;
}

export function newInlineNode(
  tag: string,
  children: StructuralNode[],
  position?: SourceSpan,
): Node<"inline"> {
  const node = {} as Node<"inline">;
  node.type = "inline";
  node.tag = tag;
  node.children = children;
  if (position) node.position = position;
  return node;
}

export function newRawNode(tag: string, args: StructuralNode[], content: string): StructuralNode {
  const node = {} as Node<"raw">;
  node.type = "raw";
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
  const node = {} as Node<"block">;
  node.type = "block";
  node.tag = tag;
  node.args = args;
  node.children = children;
  return node;
}

export function newEscapeNode(raw: string): StructuralNode {
  const node = {} as Node<"escape">;
  node.type = "escape";
  node.raw = raw;
  return node;
}

export function newSeparatorNode(): StructuralNode {
  const node = {} as Node<"separator">;
  node.type = "separator";
  return node;
}

export function newTextToken(value: string, id: string, position?: SourceSpan): TextToken {
  const token = {} as TextToken;
  token.type = "text";
  token.value = value;
  token.id = id;
  if (position) token.position = position;
  return token;
}

/** Copies the draft, because a handler may return the same object every time. */
export function newToken(draft: TokenDraft, id: string, position?: SourceSpan): TextToken {
  const token = Object.assign({}, draft) as TextToken;
  token.id = id;
  if (position) token.position = position;
  return token;
}

/** A rest parameter is the one quick way to make a short array without a literal. */
export const newList = <T>(...items: T[]): T[] => items;
