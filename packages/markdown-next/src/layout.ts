import { findCode } from "./block/find-code";
import { resolveOptions } from "./options";
import { asHTML } from "./output/as-html";
import type { ParseOptions } from "./types";

/** Ranges of a Markdown source, each list in order. A range includes its start and not its end. */
export interface MarkdownLayout {
  /** Code spans, fences and indented code. */
  code: { start: number; end: number }[];
  /** The markers and indentation that quotations and list items put at the starts of lines. */
  markers: { start: number; end: number }[];
}

/** Tells a tool which parts of a source with LF line ends are not prose. No plugin is called. */
export function findLayout(source: string, options?: ParseOptions): MarkdownLayout {
  return findCode(source, resolveOptions({ ...options, export: asHTML }).settings);
}
