import iconv from "iconv-lite";
import { decodeCodePage, encodeCodePage, isCodePage } from "./code-pages";

/** How a file's text is stored. */
export interface Storage {
  encoding: string;
  /** The length of the byte-order mark in bytes; 0 if there is none. */
  markLength: number;
}

const REPLACEMENT_CHARACTER = "\ufffd";
const STRICT_ENCODINGS = ["utf-8", "utf-16le", "utf-16be"];
// The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first.
const MARKS = [
  ["utf-32le", "fffe0000"],
  ["utf-32be", "0000feff"],
  ["utf-8", "efbbbf"],
  ["utf-16le", "fffe"],
  ["utf-16be", "feff"],
].map(([encoding, hex]) => ({ encoding, mark: Buffer.from(hex, "hex") }));
// iconv-lite knows these names too, but they are no way to save a text file, or give no byte order.
const UNUSABLE =
  /^(?:hex|base64|utf7.*|unicode11utf7|cesu8|utf32|ucs4|ucs2|internal|sbcs|dbcs|constructor)$/;
const EITHER_UTF16 = "utf-16";

const bare = (label: string): string => label.toLowerCase().replace(/[^a-z\d]/g, "");

/** The name under which an encoding is used here, or nothing if files cannot be read in it. */
export function findEncoding(label: string): string | undefined {
  const unicode = [...STRICT_ENCODINGS, EITHER_UTF16].find((name) => bare(name) === bare(label));
  if (unicode) return unicode;
  return !UNUSABLE.test(bare(label)) && iconv.encodingExists(label) ? label : undefined;
}

/** Characters that the encoding lacks become others, so check the result with `decode`. */
export const encode = (text: string, encoding: string): Buffer =>
  isCodePage(bare(encoding)) ? encodeCodePage(text, encoding) : iconv.encode(text, encoding);

/** The text of bytes that have no byte-order mark, or nothing if they are not valid. */
export function decode(bytes: Buffer, encoding: string): string | undefined {
  if (STRICT_ENCODINGS.includes(encoding)) {
    try {
      return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch (error) {
      if (error instanceof TypeError) return undefined;
      throw error;
    }
  }
  // Not TextDecoder: some versions of Node read windows-1252 as Latin-1, and none can encode.
  const text = isCodePage(bare(encoding))
    ? decodeCodePage(bytes, encoding)
    : iconv.decode(bytes, encoding, { stripBOM: false });
  const isValid = !text.includes(REPLACEMENT_CHARACTER) || encode(text, encoding).equals(bytes);
  return isValid ? text : undefined;
}

/** In UTF-16, Latin letters, delimiters and line ends each have a zero byte on the same side. */
function detectUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  const [fewer, more] = [Math.min(even, odd), Math.max(even, odd)];
  if (more * 8 < bytes.length || fewer * 4 >= more) return undefined;
  const encoding = odd > even ? "utf-16le" : "utf-16be";
  return decode(bytes, encoding)?.includes("\0") === false ? encoding : undefined;
}

function detectStorage(bytes: Buffer, requested: string | undefined): Storage {
  const marked = MARKS.find(({ mark }) => mark.equals(bytes.subarray(0, mark.length)));
  if (marked) return { encoding: marked.encoding, markLength: marked.mark.length };
  if (requested && requested !== EITHER_UTF16) return { encoding: requested, markLength: 0 };
  if (bytes.length === 0 || (!requested && !bytes.includes(0))) {
    return { encoding: "utf-8", markLength: 0 };
  }

  const encoding = detectUtf16(bytes);
  if (encoding) return { encoding, markLength: 0 };
  const advice = "pass --encoding utf-16le or utf-16be";
  throw new Error(
    requested
      ? `its byte order is not clear; ${advice}`
      : `it has zero bytes, so it is binary or UTF-16 with no byte-order mark; ${advice} (or utf-8)`,
  );
}

/** The first line that is not valid UTF-8, for when one stray byte is all that is wrong. */
function firstInvalidLine(bytes: Buffer): number {
  const mended = Buffer.from(bytes.toString());
  const firstInvalid = bytes.findIndex((byte, at) => byte !== mended[at]);
  return bytes
    .subarray(0, firstInvalid)
    .toString("latin1")
    .split(/\r\n?|\n/).length;
}

/** Reads a whole file. A byte-order mark wins over `requested`. Throws rather than guess. */
export function decodeFile(bytes: Buffer, requested?: string): Storage & { text: string } {
  const storage = detectStorage(bytes, requested);
  const text = decode(bytes.subarray(storage.markLength), storage.encoding);
  if (text !== undefined) return { ...storage, text };
  const name = storage.encoding.replace(/^utf-.*/, (unicode) => unicode.toUpperCase());
  const place = storage.encoding === "utf-8" ? ` (line ${firstInvalidLine(bytes)})` : "";
  const advice =
    storage.markLength > 0
      ? "its byte-order mark declares that encoding, and --encoding cannot override the mark"
      : "name its encoding with --encoding, such as shift_jis, gbk or windows-1252";
  throw new Error(`it is not valid ${name}${place}; ${advice}`);
}
