import { inheritScope } from "../scope";
import { hasText } from "../engine";
import { START } from "../positions";
import { Language } from "../scan/language";
import { Scanner } from "../scan/scanner";
import type { IncrementalDocument, IncrementalParseOptions } from "../types/incremental";
import type { StructuralNode } from "../types/node";
import { buildZones, type Zone } from "../zones";
import { snapshot } from "./options";
import type { Segment } from "./segment";
import { splitIntoSegments } from "./split";

/** A document, with what it takes to make the next one. */
export interface Version {
  doc: IncrementalDocument;
  segments: readonly Segment[];
  scanner: Scanner;
}

export const countNodes = (segments: readonly Segment[]): number =>
  segments.reduce((count, segment) => count + segment.nodeCount, 0);

/** The nodes of the segments from `from` up to `to`, with their positions in the whole. */
export function nodesOf(segments: readonly Segment[], from: number, to: number): StructuralNode[] {
  const nodes = new Array<StructuralNode>(countNodes(segments.slice(from, to)));
  let count = 0;
  let origin = START;
  for (let index = 0; index < to; index++) {
    if (index >= from) for (const node of segments[index].nodesAt(origin)) nodes[count++] = node;
    origin = segments[index].endFrom(origin);
  }
  return nodes;
}

/** An edit moves every later position, so nodes are made only for a caller who reads them. */
export function createDocument(
  source: string,
  segments: readonly Segment[],
  parseOptions: IncrementalParseOptions | undefined,
): IncrementalDocument {
  let tree: StructuralNode[] | undefined;
  let zones: Zone[] | undefined;
  const readTree = (): StructuralNode[] => (tree ??= nodesOf(segments, 0, segments.length));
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
  const scanner = new Scanner(new Language(snapshot(inheritScope(options ?? {}))));
  const segments = splitIntoSegments(scanner, source, source.length)!;
  return { doc: createDocument(source, segments, parseOptions), segments, scanner };
}

/**
 * Parses a document once, and returns it in the same shape as a session does: its source, tree and
 * zones.
 */
export const parseIncremental = (
  source: string,
  options?: IncrementalParseOptions,
): IncrementalDocument => parseVersion(source, options).doc;
