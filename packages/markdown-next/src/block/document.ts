import type { Settings } from "../context";
import { parseInlines } from "../inline/inlines";
import type { Block } from "../tree";
import { readBlocks } from "./blocks";
import { Excerpt } from "./excerpt";
import type { Document, Layout } from "./reader";

/** References, padded rows and nested tags may add this many characters, more in a long source. */
const BASE_BUDGET = 1_000_000;
const BUDGET_PER_CHARACTER = 10;

const BYTE_ORDER_MARK = "\uFEFF";

/** Reads the blocks of a text with LF line ends, and leaves their inlines pending. */
export function readDocument(
  text: string,
  settings: Settings,
  layout?: Layout,
): { blocks: Block[]; document: Document } {
  const budget = BASE_BUDGET + BUDGET_PER_CHARACTER * text.length;
  const document: Document = {
    context: { settings, definitions: new Map(), budget },
    pending: [],
    layout,
    readBlocks: (source, depth) => readBlocks(document, source, depth),
  };
  const whole = { text: text.replaceAll("\0", "\uFFFD"), originOf: (offset: number) => offset };
  const source = new Excerpt(whole, text.startsWith(BYTE_ORDER_MARK) ? 1 : 0, text.length);
  return { blocks: document.readBlocks(source, 0), document };
}

/** Parses a whole document. */
export function parseDocument(source: string, settings: Settings): Block[] {
  const text = source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
  const { blocks, document } = readDocument(text, settings);
  for (const { source, depth, receive } of document.pending) {
    receive(parseInlines(source.text, document.context, depth));
  }
  return blocks;
}
