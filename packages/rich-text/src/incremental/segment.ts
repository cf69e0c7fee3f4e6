import type { SyntaxConfig } from "@yume-dsl/syntax";
import { buildNodes } from "../build/nodes";
import { trackerFrom } from "../positions";
import { Mark, type Tape } from "../scan/tape";
import type { StructuralNode } from "../types/node";
import type { SourcePosition } from "../types/position";
import { moveNodes } from "./move";

/** Delimiters that are plain text in a segment, but that an opener above it would take. */
interface Loose {
  anyEnd: boolean;
  rawOpen: boolean;
}

const isSamePlace = (a: SourcePosition, b: SourcePosition): boolean =>
  a.offset === b.offset && a.line === b.line && a.column === b.column;

/**
 * A run of top-level nodes that begins with a tag, unless it begins the document. Its offsets count
 * from its own start, so an edit elsewhere leaves it as it is.
 */
export class Segment {
  private readonly lineBreaks: number;
  private loose: Loose | undefined = undefined;
  private placed: { origin: SourcePosition; nodes: StructuralNode[] } | undefined = undefined;

  constructor(
    readonly text: string,
    private readonly tape: Tape,
    private readonly syntax: SyntaxConfig,
    readonly nodeCount: number,
    /** Whether it has an opener that became text after a search to the end of the document. */
    readonly hasEndlessOpener: boolean,
  ) {
    let lineBreaks = 0;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lineBreaks++;
    this.lineBreaks = lineBreaks;
  }

  /** Its nodes, if it stands at `origin`. They stay the same objects for as long as it does. */
  nodesAt(origin: SourcePosition): StructuralNode[] {
    const { placed, text } = this;
    if (placed && isSamePlace(placed.origin, origin)) return placed.nodes;
    const nodes = placed
      ? moveNodes(placed.nodes, placed.origin, origin)
      : buildNodes(text, this.tape, trackerFrom(text, origin));
    this.placed = { origin, nodes };
    return nodes;
  }

  /** Where it ends, if it stands at `origin`. */
  endFrom({ offset, line, column }: SourcePosition): SourcePosition {
    const { text, lineBreaks } = this;
    return {
      offset: offset + text.length,
      line: line + lineBreaks,
      column: lineBreaks > 0 ? text.length - text.lastIndexOf("\n") : column + text.length,
    };
  }

  startsWithTag(): boolean {
    const { tape } = this;
    return tape.length > 0 && tape.kind(0) >= Mark.InlineHead && tape.start(0) === 0;
  }

  /** Whether an opener above could end here, or end its arguments. It errs towards yes. */
  mayEndOpener(): boolean {
    return (this.loose ??= this.findLoose()).anyEnd;
  }

  /** Whether a raw body may have begun here without ending. It errs towards yes. */
  maySeekRawCloser(): boolean {
    return this.hasEndlessOpener && (this.loose ??= this.findLoose()).rawOpen;
  }

  /** A raw body ends at any closer, even that of another tag. */
  hasRawCloser(): boolean {
    return this.text.includes(this.syntax.rawClose);
  }

  private findLoose(): Loose {
    const { tape } = this;
    const { tagPrefix, endTag, rawOpen, blockOpen, blockClose } = this.syntax;
    // A bracket at the very end would make an end tag with the prefix that starts the next segment.
    const text = this.text + tagPrefix;
    const loose: Loose = { anyEnd: false, rawOpen: false };
    const search = (start: number, end: number): void => {
      const has = (token: string): boolean =>
        text.slice(start, end + token.length - 1).includes(token);
      loose.rawOpen ||= has(rawOpen);
      loose.anyEnd ||= loose.rawOpen || has(endTag) || has(blockOpen) || has(blockClose);
    };

    const heads: Mark[] = [];
    let textStart = 0;
    for (let record = 0; record < tape.length; record++) {
      const kind = tape.kind(record);
      // Other tokens are escapable in arguments, so an escape may not be one there.
      if (kind === Mark.Escape) continue;
      if (kind >= Mark.InlineHead) heads.push(kind);
      const endsRawBody = kind === Mark.Close && heads.pop() === Mark.RawHead;
      if (!endsRawBody) search(textStart, tape.start(record));
      textStart = tape.end(record);
    }
    search(textStart, this.text.length);
    return loose;
  }
}
