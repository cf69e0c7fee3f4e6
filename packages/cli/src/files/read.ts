import { createReadStream, readFileSync, statSync } from "node:fs";
import { InvalidArgumentError, Option, type Command } from "commander";
import { describeFailure, UserError } from "../errors";
import { decodeFile, findEncoding, type Storage } from "./encoding";
import { formatSize, parseSize } from "./size";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";
export const DEFAULT_MAX_SIZE = 50e6;

/** How to read documents. */
export interface ReadOptions {
  /** For files with no byte-order mark. Default: UTF-8. */
  encoding?: string;
  /** In bytes. */
  maxSize: number;
}

/** A file's text, with what it takes to write it back as it was saved. */
export interface Document extends Storage {
  path: string;
  /** What to call it in a message. */
  name: string;
  /** Decoded, with no byte-order mark, and with every line end made LF. */
  text: string;
  bytes: Buffer;
}

function encodingArgument(label: string): string {
  const encoding = findEncoding(label);
  if (encoding) return encoding;
  throw new InvalidArgumentError("Use a name such as utf-16le, shift_jis, gbk or windows-1252.");
}

function sizeArgument(text: string): number {
  const bytes = parseSize(text);
  if (bytes) return bytes;
  throw new InvalidArgumentError("Use a size above zero, such as 100MB or 500KB.");
}

/** Adds the options that fill in `ReadOptions`. */
export const addReadOptions = (command: Command): Command =>
  command
    .option("--encoding <name>", "the encoding of files that are not UTF-8", encodingArgument)
    .addOption(
      new Option("--max-size <size>", "reject files larger than this")
        .argParser(sizeArgument)
        .default(DEFAULT_MAX_SIZE, formatSize(DEFAULT_MAX_SIZE)),
    );

/** Makes CRLF and CR into LF. */
export const normalizeLineEnds = (text: string): string =>
  text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;

function checkSize(size: number, maxSize: number): void {
  if (size <= maxSize) return;
  throw new Error(`it is larger than ${formatSize(maxSize)}; raise the limit with --max-size`);
}

async function readStream(stream: AsyncIterable<Buffer>, maxSize: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length), maxSize);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(path: string, maxSize: number): Promise<Buffer> {
  if (path === STANDARD_INPUT) return readStream(process.stdin, maxSize);
  // Nothing else runs meanwhile, and waiting for the thread pool takes longer than a small file's lint.
  const stats = statSync(path);
  // A pipe or a device does not know its size, and may never end.
  if (!stats.isFile()) return readStream(createReadStream(path), maxSize);
  checkSize(stats.size, maxSize);
  return readFileSync(path);
}

/** Reads a file, or standard input for `-`. Throws a `UserError` that names it. */
export async function readDocument(path: string, options: ReadOptions): Promise<Document> {
  const name = path === STANDARD_INPUT ? "standard input" : path;
  try {
    const bytes = await readBytes(path, options.maxSize);
    const { text, ...storage } = decodeFile(bytes, options.encoding);
    return { path, name, text: normalizeLineEnds(text), bytes, ...storage };
  } catch (error) {
    throw new UserError(`cannot read ${name}: ${describeFailure(error)}`, { cause: error });
  }
}
