import { FILLER } from "@yume-dsl/rich-text/internal";
import { Excerpt } from "../core/excerpt";
import type { Argument, Block, Body, Inline, Range } from "../core/nodes";
import { ParseResult } from "../core/parse-result";
import { resolvePlugins } from "./options";
import type { ParseOptions } from "./types";

/** The parts of a Markdown source in which tags can occur, for tools that parse only tags. */
export interface Prose {
  /**
   * The source, with each character of code replaced by U+FFFC, and with the markers of blockquotes
   * and lists removed.
   */
  readonly text: string;
  /**
   * Converts an offset in `text` to an offset in the source. The start of a line maps to the
   * position after the markers of that line.
   */
  toSource(offset: number): number;
  /**
   * Converts an offset in the source to an offset in `text`. An offset inside the markers of a line
   * maps to the start of that line.
   */
  fromSource(offset: number): number;
  /** Returns whether a range of `text` is the same in the source, with no code or marker in it. */
  isVerbatim(start: number, end: number): boolean;
}

const blank = (code: string): string =>
  code.replace(/[^\n]+/g, (line) => FILLER.repeat(line.length));

const HOLDS_NO_TAGS = new Set(["code", "inlineCode", "math", "inlineMath", "yaml", "toml"]);

/** Lists, in order, the nodes that hold no tags. `text` is what inline nodes were read from. */
function addCode(
  nodes: Iterable<Block | Inline | Argument | Body>,
  code: Range[],
  text?: Excerpt,
): void {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    if (HOLDS_NO_TAGS.has(node.type)) {
      code.push(
        text ? { start: text.originOf(node.start), end: text.originOfEnd(node.end) } : node,
      );
    } else if ("children" in node) {
      const own = node.type === "yumeBody" ? undefined : "content" in node ? node.content : text;
      addCode(node.children!, code, own);
    }
  }
}

/**
 * Returns the prose of a Markdown source, which must have LF line endings. Code is blanked out. So
 * are formulae and front matter, if the options turn them on. No plugin is called.
 * @param start The text before this offset is blanked out too. Default: `0`.
 */
export function readProse(source: string, options?: ParseOptions, start = 0): Prose {
  const markerRanges: number[] = [];
  const result = ParseResult.of(
    source.slice(start),
    resolvePlugins(options ?? {}).settings,
    markerRanges,
  );
  const inSource = (offset: number): number => start + result.source.pointAt(offset).offset;
  const code: Range[] = [];
  addCode(result.blocks, code);

  let blanked = blank(source.slice(0, start));
  for (const range of code) {
    blanked += source.slice(blanked.length, inSource(range.start));
    blanked += blank(source.slice(blanked.length, inSource(range.end)));
  }
  blanked += source.slice(blanked.length);

  const prose = new Excerpt(
    { slice: (from, to) => blanked.slice(from, to), originOf: (at) => at, spacesBefore: () => "" },
    0,
  );
  let kept = 0;
  for (let line = 0; line < markerRanges.length; line += 2) {
    if (markerRanges[line] === markerRanges[line + 1]) continue;
    prose.add(kept, inSource(markerRanges[line]));
    kept = inSource(markerRanges[line + 1]);
  }
  prose.add(kept, source.length);

  const { text } = prose;
  const toSource = (offset: number): number => prose.toParent(offset);
  return {
    text,
    toSource,
    fromSource: (offset) => prose.fromParent(offset),
    isVerbatim: (from, to) => source.slice(toSource(from), toSource(to)) === text.slice(from, to),
  };
}
