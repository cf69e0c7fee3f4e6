import type { TextChange } from "@yume-dsl/language-service";

/** Part of an edited text: new text, or a stretch of the original. */
export type Piece = string | { start: number; end: number };

const lengthOf = (piece: Piece): number =>
  typeof piece === "string" ? piece.length : piece.end - piece.start;

const slice = (piece: Piece, from: number, to: number): Piece =>
  typeof piece === "string"
    ? piece.slice(from, to)
    : { start: piece.start + from, end: piece.start + to };

function applyRound(pieces: Piece[], changes: TextChange[]): Piece[] {
  const result: Piece[] = [];
  let index = 0;
  let pieceStart = 0;
  const keep = (from: number, to: number): void => {
    for (; index < pieces.length; index++) {
      const pieceEnd = pieceStart + lengthOf(pieces[index]);
      const [start, end] = [Math.max(from, pieceStart), Math.min(to, pieceEnd)];
      if (start < end) result.push(slice(pieces[index], start - pieceStart, end - pieceStart));
      if (pieceEnd > to) return;
      pieceStart = pieceEnd;
    }
  };
  let kept = 0;
  for (const { start, end, text } of changes) {
    keep(kept, start);
    if (text) result.push(text);
    kept = end;
  }
  keep(kept, Infinity);
  return result;
}

/** What a text of `length` is made of after rounds of changes, each to the result of the last. */
export const piecesAfter = (length: number, rounds: TextChange[][]): Piece[] =>
  rounds.reduce(applyRound, [{ start: 0, end: length }]);
