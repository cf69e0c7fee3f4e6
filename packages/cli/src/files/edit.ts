// Edits are spliced into the file's own bytes. Encoding the whole text again would change
// characters that an encoding can spell in two ways, as Shift_JIS can several hundred.
import type { TextChange } from "@yume-dsl/language-service";
import { UserError } from "../errors";
import { decode, encode } from "./encoding";
import { piecesAfter } from "./pieces";
import { normalizeLineEnds, type Document } from "./read";

/** Moves forward through a document's normalized text, and keeps its place in the saved bytes. */
class SavedText {
  private readonly saved: string;
  private readonly lineEnds: Iterator<RegExpExecArray, undefined>;
  private nextLineEnd: RegExpExecArray | undefined;
  /** How much longer the saved text is so far: one for each CRLF. */
  private surplus = 0;
  private savedOffset = 0;
  private byteOffset: number;
  /** How the current line ends; for a last line with no end, how the one before it does. */
  lineEnd = "\n";

  constructor(private readonly document: Document) {
    this.byteOffset = document.markLength;
    this.saved = decode(document.bytes.subarray(this.byteOffset), document.encoding) ?? "";
    this.lineEnds = this.saved.matchAll(/\r\n?|\n/g);
    this.findLineEnd();
  }

  private findLineEnd(): void {
    this.nextLineEnd = this.lineEnds.next().value;
    this.lineEnd = this.nextLineEnd?.[0] ?? this.lineEnd;
  }

  /** Goes to an offset, and gives what was passed on the way. */
  advance(offset: number): { text: string; bytes: Buffer } {
    while (this.nextLineEnd && this.nextLineEnd.index - this.surplus < offset) {
      this.surplus += this.lineEnd.length - 1;
      this.findLineEnd();
    }
    const { bytes, encoding } = this.document;
    const text = this.saved.slice(this.savedOffset, (this.savedOffset = offset + this.surplus));
    const start = this.byteOffset;
    const isLast = this.savedOffset === this.saved.length;
    this.byteOffset = isLast ? bytes.length : start + encode(text, encoding).length;
    return { text, bytes: bytes.subarray(start, this.byteOffset) };
  }
}

const cannotFix = ({ name }: Document, reason: string): UserError =>
  new UserError(`cannot fix ${name}: ${reason}`);

function encodeNewText(text: string, document: Document): Buffer {
  const { encoding } = document;
  const survives = (part: string): boolean => decode(encode(part, encoding), encoding) === part;
  if (survives(text)) return encode(text, encoding);
  const missing = [...text].find((character) => !survives(character)) ?? text;
  throw cannotFix(document, `${JSON.stringify(missing)} cannot be written in ${encoding}`);
}

/**
 * The file's bytes with the edits made, and every other byte as it was. A round's changes are
 * sorted and do not overlap; their offsets are into the text that the round before left.
 */
export function encodeEdited(document: Document, editRounds: TextChange[][]): Uint8Array {
  const saved = new SavedText(document);
  const chunks = [document.bytes.subarray(0, document.markLength)];
  const texts: string[] = [];
  const add = (text: string, bytes = encodeNewText(text, document)): void => {
    // A CR and an LF that an edit brings together would be read as one line end.
    if (text.startsWith("\n") && texts.at(-1)?.endsWith("\r")) add("\r");
    texts.push(text);
    chunks.push(bytes);
  };
  for (const piece of piecesAfter(document.text.length, editRounds)) {
    if (typeof piece === "string") {
      add(normalizeLineEnds(piece).replaceAll("\n", saved.lineEnd));
    } else {
      saved.advance(piece.start);
      const { text, bytes } = saved.advance(piece.end);
      add(text, bytes);
    }
  }

  const bytes = Buffer.concat(chunks);
  if (decode(bytes.subarray(document.markLength), document.encoding) === texts.join("")) {
    return bytes;
  }
  throw cannotFix(document, `writing it in ${document.encoding} would change other characters`);
}
