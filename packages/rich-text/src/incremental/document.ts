import { inheritScope } from "../ambient";
import { hasText } from "../engine";
import { START } from "../positions";
import { Scanner } from "../scan/scanner";
import type { IncrementalDocument, IncrementalParseOptions } from "../types/incremental";
import type { StructuralNode } from "../types/node";
import { buildZones, type Zone } from "../zones";
import { snapshot } from "./options";
import type { Piece } from "./piece";
import { splitIntoPieces } from "./split";

/** A document, with what it takes to make the next one. */
export interface Version {
  doc: IncrementalDocument;
  pieces: readonly Piece[];
  scanner: Scanner;
}

export const countNodes = (pieces: readonly Piece[]): number =>
  pieces.reduce((count, piece) => count + piece.nodeCount, 0);

/** The nodes of the pieces from `from` up to `to`, with their positions in the whole. */
export function nodesOf(pieces: readonly Piece[], from: number, to: number): StructuralNode[] {
  const nodes = new Array<StructuralNode>(countNodes(pieces.slice(from, to)));
  let count = 0;
  let origin = START;
  for (let index = 0; index < to; index++) {
    if (index >= from) for (const node of pieces[index].nodesAt(origin)) nodes[count++] = node;
    origin = pieces[index].endFrom(origin);
  }
  return nodes;
}

/** An edit moves every later position, so nodes are made only for a caller who reads them. */
export function createDocument(
  source: string,
  pieces: readonly Piece[],
  parseOptions: IncrementalParseOptions | undefined,
): IncrementalDocument {
  let tree: StructuralNode[] | undefined;
  let zones: Zone[] | undefined;
  const readTree = (): StructuralNode[] => (tree ??= nodesOf(pieces, 0, pieces.length));
  return {
    source,
    get tree() {
      return readTree();
    },
    get zones() {
      return (zones ??= buildZones(readTree()));
    },
    parseOptions,
  };
}

export function parseVersion(text: string, options: IncrementalParseOptions | undefined): Version {
  const source = hasText(text) ? text : "";
  const parseOptions = options && snapshot(options);
  const scanner = new Scanner(snapshot(inheritScope(options ?? {})));
  const pieces = splitIntoPieces(scanner, source, source.length)!;
  return { doc: createDocument(source, pieces, parseOptions), pieces, scanner };
}

/** Parses a document in the shape that a session gives: its source, tree and zones. */
export const parseIncremental = (
  source: string,
  options?: IncrementalParseOptions,
): IncrementalDocument => parseVersion(source, options).doc;
