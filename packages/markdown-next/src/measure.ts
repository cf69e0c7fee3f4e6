// Tells whether a tree would be too large for the memory, in far less of it than the tree would take.

import { readLines } from "./core/block/loop";
import { BlockParser } from "./core/block/parser";
import { Context } from "./core/context";
import type { Settings } from "./core/extension";
import { ParseResult } from "./core/parse-result";
import { SourceMap } from "./core/source-map";

const CHUNK_LENGTH = 65_536;

/** Each may begin a node. Other punctuation does so only with an extension. */
const MARKS = /[\n\r!$&*:<=>@[\\^_`|~《]/g;

/** Text that looks like a reference, a divider or a tag may get a node or a diagnostic from lint. */
const LOOKALIKES = /[[|(]/g;

/** The parser and lint each note where the markers of such a line end. */
const MARKED_LINES = /^[ \t>]/gm;
const MARKED_LINES_PER_NODE = 4;

function count(pattern: RegExp, text: string): number {
  let found = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) found++;
  return found;
}

type Part = string | { children?: Iterable<Part> };

/** Gives up once the blocks alone are too many, or one of them may hold too much. */
function parseBlocks(text: string, settings: Settings, limit: number): ParseResult | undefined {
  const source = new SourceMap();
  const parser = new BlockParser(source, new Context(settings));
  let marksInBlock = 0;
  for (let at = 0; at < text.length; at += CHUNK_LENGTH) {
    const chunk = text.slice(at, at + CHUNK_LENGTH);
    const { length } = parser.tape;
    source.append(chunk);
    readLines(parser);
    const isInCode = parser.verbatim && !parser.attempt;
    marksInBlock = isInCode || parser.tape.length > length ? 0 : marksInBlock + count(MARKS, chunk);
    if (parser.tape.length + marksInBlock > limit) return undefined;
  }
  source.end();
  return new ParseResult(parser);
}

/** Whether a document has more than so many nodes and problems. */
export function hasMoreNodesThan(limit: number, text: string, settings: Settings): boolean {
  if (text.length <= limit) return false;
  let left = limit - count(MARKED_LINES, text) / MARKED_LINES_PER_NODE;
  const result = left >= 0 && parseBlocks(text, settings, left);
  if (!result) return true;
  const { diagnostics } = result.context;
  function fits(parts: Iterable<Part>): boolean {
    for (const part of parts) {
      left -= typeof part === "string" ? 1 + count(LOOKALIKES, part) : 1;
      if (left < diagnostics.length) return false;
      if (typeof part !== "string" && !fits(part.children ?? [])) return false;
    }
    return true;
  }
  return !fits(result.blocks as Iterable<Part>);
}
